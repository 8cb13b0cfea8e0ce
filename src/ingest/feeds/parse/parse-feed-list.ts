// Parses the feed list that `collect --feeds` takes.

import { parse } from "yaml";
import { roster } from "../../../../generated/roster.ts";
import { createFieldReader } from "../../../domain/fields.ts";
import { findClosestPublication, findPublication } from "../../../domain/roster.ts";
import { decodeXml } from "../../../lib/text/decode.ts";
import { getErrorMessage, isRecord, quote, toSingleLine, truncate } from "../../../lib/text/text.ts";
import type { Feed } from "../feed.ts";
import { parseOpml } from "./opml.ts";

/** Turns a local path or `file:` URL into the URL to fetch. */
export type PathResolver = (path: string) => string;

const MAX_LIST_BYTES = 256 * 1024;
const MAX_FEEDS = 500;
const MAX_ERRORS_SHOWN = 10;
const EXPECTED_FORMAT = "a YAML or JSON list of {publisher, url}, or OPML";

/** Parses a YAML, JSON or OPML list of feeds. Local files are rejected unless `resolvePath` is given. */
export function parseFeedList(bytes: Uint8Array, resolvePath?: PathResolver): Feed[] {
  const feeds = new Map<string, Feed>();
  const errors: string[] = [];
  let previous: Feed | undefined;
  for (const [index, entry] of parseEntries(bytes).entries()) {
    try {
      const feed = parseEntry(entry, resolvePath);
      if (feed.fallback && previous?.publisher !== feed.publisher) {
        throw new Error(`a fallback must follow another feed of ${feed.publisher}`);
      }
      previous = feed;
      const key = `${feed.publisher}\n${feed.url}`;
      if (!feeds.has(key)) feeds.set(key, feed);
    } catch (error) {
      errors.push(`entry ${index + 1}: ${getErrorMessage(error)}`);
    }
  }
  if (errors.length === 0) return [...feeds.values()];
  const more = errors.length > MAX_ERRORS_SHOWN ? [`and ${errors.length - MAX_ERRORS_SHOWN} more`] : [];
  throw new Error([...errors.slice(0, MAX_ERRORS_SHOWN), ...more].join("; "));
}

function parseEntries(bytes: Uint8Array): unknown[] {
  if (bytes.length > MAX_LIST_BYTES) throw new Error(`it is larger than the limit of ${MAX_LIST_BYTES / 1024} KB`);
  const text = decodeXml(bytes);
  const document = /^\s*</.test(text) && /<opml[\s>]/i.test(text) ? parseOpml(text) : parseYaml(text);
  const entries = isRecord(document) ? createFieldReader(document).value("feeds") : (document ?? []);
  if (!Array.isArray(entries)) throw new Error(`it is not ${EXPECTED_FORMAT}`);
  if (entries.length === 0) throw new Error(`it is empty; expected ${EXPECTED_FORMAT}`);
  if (entries.length > MAX_FEEDS) throw new Error(`it has ${entries.length} entries; the limit is ${MAX_FEEDS}`);
  return entries;
}

function parseYaml(source: string): unknown {
  // DOS tools end a file with Ctrl-Z, a second save can add a second byte-order mark, and web pages indent with U+00A0.
  const text = (source.endsWith("\x1a") ? source.slice(0, -1) : source)
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ");
  if (text.trimStart().startsWith("<")) throw new Error(`it is XML or HTML, not ${EXPECTED_FORMAT}`);
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    const [cause = ""] = getErrorMessage(error).split(/:?\n/, 1);
    throw new Error(`it is not valid YAML or JSON (${truncate(toSingleLine(cause), 160)})`);
  }
}

function parseEntry(entry: unknown, resolvePath: PathResolver | undefined): Feed {
  if (!isRecord(entry)) throw new Error("it is not a {publisher, url} pair");
  const fields = createFieldReader(entry);
  const [name, url] = ["publisher", "url"].map((key) => fields.value(key));
  if (typeof name !== "string") throw new Error('"publisher" is missing or is not text');
  const publisher = findPublication(toSingleLine(name))?.name;
  if (!publisher) {
    const closest = findClosestPublication(name);
    const hint = closest ? ` (closest: ${closest.name})` : "";
    throw new Error(`${quote(name)} is not one of the roster's ${roster.size} publications${hint}`);
  }
  if (typeof url !== "string") throw new Error(`${publisher}'s "url" is missing or is not text`);
  const feed = { publisher, url: parseFeedUrl(url.trim(), resolvePath) };
  const flags = ["site_wide", "fallback"].filter((key) => fields.value(key) !== undefined);
  return { ...feed, ...Object.fromEntries(flags.map((key) => [key, parseFlag(key, fields.value(key))])) };
}

function parseFeedUrl(text: string, resolvePath: PathResolver | undefined): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) {
    const { href, username, password } = new URL(text);
    if (username || password) throw new Error('its "url" holds a user name or password, which cannot be sent');
    return href;
  }
  // A scheme of one letter is a Windows drive.
  const isLocal = /^file:/i.test(text) || !/^[a-z][a-z\d+.-]+:/i.test(text);
  if (resolvePath && isLocal) return resolvePath(text);
  throw new Error(`${quote(text)} is not an http(s) address${resolvePath ? " or a local path" : ""}`);
}

function parseFlag(key: string, value: unknown): boolean {
  const word = typeof value === "object" ? "" : String(value).trim();
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  if (/^(false|no|off|0)$/i.test(word)) return false;
  throw new Error(`"${key}" must be true or false`);
}
