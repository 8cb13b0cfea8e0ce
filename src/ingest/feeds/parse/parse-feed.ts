// Parses an RSS, Atom or JSON feed into cleaned items.

import { toHeadlineKey } from "../../../domain/story.ts";
import { parseDate } from "../../../lib/dates/parse-date.ts";
import { cleanLine, type TypedText } from "../../../lib/text/clean.ts";
import { decodeXml } from "../../../lib/text/decode.ts";
import { truncate } from "../../../lib/text/text.ts";
import type { Steps } from "../../../lib/time-slicing.ts";
import { cleanLink, resolveBase, toCanonicalUrl } from "../sanitize/links.ts";
import { extractSummary } from "../sanitize/summary.ts";
import { parseJsonFeed } from "./json-feed.ts";
import type { RawEntry, RawLink } from "./raw-feed.ts";
import { readXmlFeed } from "./read-xml.ts";
import { toRawFeed } from "./xml-feed.ts";

/** One item as plain text. A headline or summary that the feed does not give is empty. */
export interface FeedItem {
  readonly headline: string;
  readonly summary: string;
  readonly url: string | undefined;
  /** Whether another item of the feed has this link too, as the entries of a changelog do. */
  readonly sharesLink?: boolean;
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

/** The addresses that a relative link can be resolved against. */
interface FeedUrls {
  readonly feed: string | undefined;
  readonly site?: string | undefined;
}

const MAX_LINE_CHARS = 500;

/**
 * Parses a feed, or throws an error that names the cause. `charset` comes from the Content-Type header, and `url` is
 * where the bytes came from. It does no I/O: `runSync(parseFeed(bytes))` runs it at once.
 */
export function* parseFeed(bytes: Uint8Array, from: { charset?: string; url?: string } = {}): Steps<ParsedFeed> {
  const text = decodeXml(bytes, from.charset);
  const raw = /^\s*\{/.test(text) ? parseJsonFeed(text) : toRawFeed(yield* readXmlFeed(text));
  const [siteUrl, selfUrl] = [raw.siteLink, raw.selfLink].map((link) => link && resolveLink(link, { feed: from.url }));
  const items: FeedItem[] = [];
  const ids: (string | undefined)[] = [];
  let unreadableCount = 0;
  for (const entry of raw.entries) {
    if (entry) {
      items.push(yield* toFeedItem(entry, { feed: from.url, site: siteUrl }));
      ids.push(entry.id);
    } else unreadableCount++;
    yield;
  }
  if (unreadableCount > 0 && items.length === 0) throw new Error("none of its items can be read");
  return { title: toLine(raw.title), siteUrl, selfUrl, items: yield* markSharedLinks(items, ids), unreadableCount };
}

function* toFeedItem(entry: RawEntry, urls: FeedUrls): Steps<FeedItem> {
  const headline = yield* findFirst(entry.titles, toLine);
  return {
    headline,
    summary: yield* findFirst(entry.descriptions, (description) => extractSummary(description, headline)),
    url: entry.links.map((link) => resolveLink(link, urls)).find(Boolean),
    date: parseEntryDate(entry),
    categories: toLine({ value: entry.categories.join(", ").slice(0, 2 * MAX_LINE_CHARS), type: "unknown" }),
    source: entry.source && { name: toLine(entry.source.title), url: cleanLink(entry.source.url) },
  };
}

function* findFirst(candidates: readonly TypedText[], clean: (candidate: TypedText) => string): Steps<string> {
  for (const candidate of candidates) {
    const text = clean(candidate);
    yield;
    if (text) return text;
  }
  return "";
}

/** `xml:base` is relative to the feed's own address. Without it, publishers mean a link to be relative to their site. */
function resolveLink({ href, bases = [], isReference = false }: RawLink, { feed, site }: FeedUrls): string | undefined {
  if (bases.length === 0) return cleanLink(href, site ?? feed, isReference);
  return cleanLink(href, resolveBase(bases, feed?.startsWith("http") ? feed : site), true);
}

/** The update time stands in only for a missing date: in place of an unreadable one it would make old news look new. */
function parseEntryDate({ published, updated }: RawEntry): FeedItem["date"] {
  const dates = (published.length > 0 ? published : updated).map((text) => parseDate(text));
  const date = dates.find(({ problem }) => problem === undefined) ?? dates[0] ?? { problem: "it has no date" };
  return date.problem === undefined ? { time: date.time } : date;
}

/** An item that is repeated, or revised under an id of its own, does not count as another item on its link. */
function* markSharedLinks(items: readonly FeedItem[], ids: readonly (string | undefined)[]): Steps<FeedItem[]> {
  const identities = new Map<string | undefined, Set<string>>();
  for (const [position, { url, headline, summary }] of items.entries()) {
    const id = ids[position];
    const idUrl = cleanLink(id);
    const hasOwnId = id && url && !(idUrl && toCanonicalUrl(idUrl) === toCanonicalUrl(url));
    identities.set(
      url,
      (identities.get(url) ?? new Set()).add(hasOwnId ? id : `${toHeadlineKey(headline)}\n${summary}`),
    );
    yield;
  }
  return items.map((item) => ((identities.get(item.url)?.size ?? 0) > 1 ? { ...item, sharesLink: true } : item));
}

function toLine(text: TypedText | undefined): string {
  return text ? truncate(cleanLine(text), MAX_LINE_CHARS) : "";
}
