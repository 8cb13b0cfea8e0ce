import { parseDate } from "../../../lib/dates/parse-date.ts";
import { truncate } from "../../../lib/text/text.ts";
import type { Steps } from "../../../lib/time-slicing.ts";
import { htmlToLine } from "../sanitize/html-to-text.ts";
import { cleanLink } from "../sanitize/links.ts";
import { extractSummary } from "../sanitize/summary.ts";
import { decodeFeed } from "./decode-feed.ts";
import { type Entry, parseFragment } from "./parse-entry.ts";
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
  /** The page that the feed belongs to, and the address that it gives as its own. */
  readonly site: string | undefined;
  readonly self: string | undefined;
  readonly items: readonly FeedItem[];
  /** How many items were too large or too damaged to parse. */
  readonly unreadable: number;
}

const LONGEST_ITEM = 512 * 1024;
const LONGEST_LINE = 500;
const MOST_CATEGORIES = 20;

/**
 * Turns the bytes of an RSS or Atom feed into clean items, or throws an error that names the cause. `charset` is the
 * Content-Type header's, and `url` is where the bytes came from. Pure: `finish(readFeed(bytes))` runs it at once.
 */
export function* parseFeed(bytes: Uint8Array, from: { charset?: string; url?: string } = {}): Steps<ParsedFeed> {
  const outline = yield* splitFeed(decodeFeed(bytes, from.charset));
  const head = parseFragment(outline, { head: outline.head });
  const [site, self] = [head.site, head.self].map((link) => cleanLink(link, from.url));
  const items: FeedItem[] = [];
  for (const item of outline.items) {
    const entry = item.length > LONGEST_ITEM ? undefined : parseFragment(outline, { item }).entry;
    if (entry) items.push(itemOf(entry, site ?? from.url));
    yield;
  }
  const unreadable = outline.items.length - items.length;
  if (unreadable > 0 && items.length === 0) throw new Error("none of its items can be read");
  return { title: line(head.title), site, self, items, unreadable };
}

function itemOf(entry: Entry, site: string | undefined): FeedItem {
  const headline = line(entry.title);
  const base = cleanLink(entry.base, site) ?? site;
  const [description = "", content = ""] = entry.descriptions;
  return {
    headline,
    summary: extractSummary(description, headline) || extractSummary(content, headline),
    url: entry.links.map((link) => cleanLink(link, base)).find(Boolean),
    date: dateOf(entry),
    categories: line(entry.categories.slice(0, MOST_CATEGORIES).join(", ")),
    source: entry.source && { name: line(entry.source.title), url: cleanLink(entry.source.url) },
  };
}

/** Only the best date that is there counts: falling back to the time of an edit would make an old article fresh. */
function dateOf({ dates }: Entry): FeedItem["date"] {
  const written = dates.find(Boolean);
  if (!written) return { problem: "it has no date" };
  const reading = parseDate(written);
  return reading.problem === undefined ? { time: reading.time } : reading;
}

function line(markup = ""): string {
  return truncate(htmlToLine(markup), LONGEST_LINE);
}
