// Parses an RSS or Atom feed into sanitized items.

import { parseDate } from "../../../lib/dates/parse-date.ts";
import { decodeText } from "../../../lib/text/decode.ts";
import { truncate } from "../../../lib/text/text.ts";
import type { Steps } from "../../../lib/time-slicing.ts";
import { htmlToLine } from "../sanitize/html-to-text.ts";
import { cleanLink } from "../sanitize/links.ts";
import { extractSummary } from "../sanitize/summary.ts";
import { parseFragment, type RawEntry } from "./parse-entry.ts";
import { splitFeed } from "./split-items.ts";

/** One item as plain text. A headline or summary that the feed does not give is empty. */
export interface FeedItem {
  readonly headline: string;
  readonly summary: string;
  readonly url: string | undefined;
  readonly date: { readonly time: number } | { readonly problem: string };
  readonly categories: string;
  /** The outlet that an aggregator names. */
  readonly source: { readonly name: string; readonly url: string | undefined } | undefined;
}

export interface ParsedFeed {
  readonly title: string;
  /** The URL of the feed's site, and the URL that the feed gives as its own. */
  readonly siteUrl: string | undefined;
  readonly selfUrl: string | undefined;
  readonly items: readonly FeedItem[];
  /** How many items were too large or too damaged to parse. */
  readonly unreadableCount: number;
}

const MAX_ITEM_CHARS = 512 * 1024;
const MAX_LINE_CHARS = 500;
const MAX_CATEGORIES = 20;
const XML_ENCODING_DECLARATION = /<\?xml\s[^<>]{0,100}?encoding\s{0,9}=\s{0,9}["']([\w-]{1,40})["']/i;
/** Charsets that servers send by default, whatever the file's real encoding. */
const DEFAULT_CHARSET = /^(?:utf-?8|iso-8859-1|(?:us-)?ascii)$/i;

/**
 * Parses a feed, or throws an error that names the cause. `charset` comes from the Content-Type header, and `url` is
 * the base for relative links. It does no I/O: `runSync(parseFeed(bytes))` runs it at once.
 */
export function* parseFeed(bytes: Uint8Array, from: { charset?: string; url?: string } = {}): Steps<ParsedFeed> {
  const parts = yield* splitFeed(decodeFeed(bytes, from.charset));
  const head = parseFragment(parts, { head: parts.head });
  const [siteUrl, selfUrl] = [head.siteUrl, head.selfUrl].map((link) => cleanLink(link, from.url));
  const items: FeedItem[] = [];
  for (const item of parts.items) {
    const entry = item.length > MAX_ITEM_CHARS ? undefined : parseFragment(parts, { item }).entry;
    if (entry) items.push(toFeedItem(entry, siteUrl ?? from.url));
    yield;
  }
  const unreadableCount = parts.items.length - items.length;
  if (unreadableCount > 0 && items.length === 0) throw new Error("none of its items can be read");
  return { title: cleanLine(head.title), siteUrl, selfUrl, items, unreadableCount };
}

/**
 * The header's charset overrides the XML declaration (RFC 7303), unless it is a default that the bytes do not confirm.
 */
function decodeFeed(bytes: Uint8Array, charset: string | undefined): string {
  const declared = XML_ENCODING_DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 300)))?.[1];
  if (!charset || !declared) return decodeText(bytes, charset ?? declared);
  const trustsHeader = !DEFAULT_CHARSET.test(charset) || (/^utf/i.test(charset) && isUtf8(bytes));
  return decodeText(bytes, trustsHeader ? charset : declared);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function toFeedItem(entry: RawEntry, siteUrl: string | undefined): FeedItem {
  const headline = cleanLine(entry.title);
  const base = cleanLink(entry.base, siteUrl) ?? siteUrl;
  const [description = "", content = ""] = entry.descriptions;
  return {
    headline,
    summary: extractSummary(description, headline) || extractSummary(content, headline),
    url: entry.links.map((link) => cleanLink(link, base)).find(Boolean),
    date: parseEntryDate(entry),
    categories: cleanLine(entry.categories.slice(0, MAX_CATEGORIES).join(", ")),
    source: entry.source && { name: cleanLine(entry.source.title), url: cleanLink(entry.source.url) },
  };
}

/** Parses only the first date that is present: falling back to the update time would make an old article look new. */
function parseEntryDate({ dates }: RawEntry): FeedItem["date"] {
  const text = dates.find(Boolean);
  if (!text) return { problem: "it has no date" };
  const parsed = parseDate(text);
  return parsed.problem === undefined ? { time: parsed.time } : parsed;
}

function cleanLine(markup = ""): string {
  return truncate(htmlToLine(markup), MAX_LINE_CHARS);
}
