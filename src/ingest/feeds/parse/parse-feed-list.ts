import { parse } from "yaml";
import { roster } from "../../../../generated/roster.ts";
import { createFieldReader } from "../../../domain/fields.ts";
import { findClosestPublication, findPublication } from "../../../domain/roster.ts";
import { decodeText } from "../../../lib/text/decode.ts";
import { getErrorMessage, isRecord, quote, toSingleLine, truncate } from "../../../lib/text/text.ts";
import type { Feed } from "../feed.ts";

export type { Feed };

/** Turns a local path or `file:` URL into the address to fetch. */
export type PathResolver = (path: string) => string;

const LARGEST_LIST = 256 * 1024;
const MOST_FEEDS = 500;
const MOST_FAULTS_SHOWN = 10;
const SHAPE = "a YAML or JSON list of {publisher, url}";

/** Reads a YAML or JSON list of `{publisher, url, site_wide?}`. Local files are refused unless `locate` is given. */
export function parseFeedList(bytes: Uint8Array, locate?: PathResolver): Feed[] {
  const feeds = new Map<string, Feed>();
  const faults: string[] = [];
  for (const [index, entry] of readEntries(bytes).entries()) {
    try {
      const feed = readEntry(entry, locate);
      const key = `${feed.publisher}\n${feed.url}`;
      if (!feeds.has(key)) feeds.set(key, feed);
    } catch (error) {
      faults.push(`entry ${index + 1}: ${getErrorMessage(error)}`);
    }
  }
  if (faults.length === 0) return [...feeds.values()];
  const more = faults.length > MOST_FAULTS_SHOWN ? [`and ${faults.length - MOST_FAULTS_SHOWN} more`] : [];
  throw new Error([...faults.slice(0, MOST_FAULTS_SHOWN), ...more].join("; "));
}

function readEntries(bytes: Uint8Array): unknown[] {
  if (bytes.length > LARGEST_LIST) throw new Error(`it is larger than the limit of ${LARGEST_LIST / 1024} KB`);
  const document = parseList(decodeText(bytes));
  const entries = isRecord(document) ? createFieldReader(document).value("feeds") : (document ?? []);
  if (!Array.isArray(entries)) throw new Error(`it is not ${SHAPE}`);
  if (entries.length === 0) throw new Error(`it is empty; expected ${SHAPE}`);
  if (entries.length > MOST_FEEDS) throw new Error(`it has ${entries.length} entries; the limit is ${MOST_FEEDS}`);
  return entries;
}

function parseList(saved: string): unknown {
  // DOS tools end a file with Ctrl-Z, a second save can add a second byte-order mark, and web pages indent with U+00A0.
  const text = (saved.endsWith("\x1a") ? saved.slice(0, -1) : saved)
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n")
    .replaceAll("\u00a0", " ");
  if (text.trimStart().startsWith("<")) throw new Error(`it is XML or HTML, not ${SHAPE}`);
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    const [cause = ""] = getErrorMessage(error).split(/:?\n/, 1);
    throw new Error(`it is not valid YAML or JSON (${truncate(toSingleLine(cause), 160)})`);
  }
}

function readEntry(entry: unknown, locate: PathResolver | undefined): Feed {
  if (!isRecord(entry)) throw new Error("it is not a {publisher, url} pair");
  const fields = createFieldReader(entry);
  const [name, url, scope] = ["publisher", "url", "site_wide"].map((key) => fields.value(key));
  if (typeof name !== "string") throw new Error('"publisher" is missing or is not text');
  const publisher = findPublication(toSingleLine(name))?.name;
  if (!publisher) {
    const closest = findClosestPublication(name).name;
    throw new Error(`${quote(name)} is not one of the roster's ${roster.size} publications (closest: ${closest})`);
  }
  if (typeof url !== "string") throw new Error(`${publisher}'s "url" is missing or is not text`);
  const feed = { publisher, url: readAddress(url.trim(), locate) };
  return scope === undefined ? feed : { ...feed, site_wide: readYesOrNo(scope) };
}

function readAddress(text: string, locate: PathResolver | undefined): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) {
    const { href, username, password } = new URL(text);
    if (username || password) throw new Error('its "url" holds a user name or password, which cannot be sent');
    return href;
  }
  // A scheme of one letter is a Windows drive.
  const isLocal = /^file:/i.test(text) || !/^[a-z][a-z\d+.-]+:/i.test(text);
  if (locate && isLocal) return locate(text);
  throw new Error(`${quote(text)} is not an http(s) address${locate ? " or a local path" : ""}`);
}

function readYesOrNo(value: unknown): boolean {
  const word = typeof value === "object" ? "" : String(value).trim();
  if (/^(true|yes|on|1)$/i.test(word)) return true;
  if (/^(false|no|off|0)$/i.test(word)) return false;
  throw new Error('"site_wide" must be true or false');
}
