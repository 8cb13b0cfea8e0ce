import { readDate } from "../../wire/date-reading.ts";
import type { Steps } from "../../wire/steps.ts";
import { shorten } from "../../wire/text.ts";
import { cleanLink } from "./article-links.ts";
import { decodeFeed } from "./feed-encoding.ts";
import { type Entry, readPart } from "./feed-entries.ts";
import { outlineOf } from "./feed-outline.ts";
import { lineOf } from "./plain-text.ts";
import { summaryOf } from "./summaries.ts";

/** One item as plain text. A headline or summary that the feed does not give is empty. */
export interface Item {
  readonly headline: string;
  readonly summary: string;
  readonly url: string | undefined;
  readonly date: { readonly time: number } | { readonly problem: string };
  readonly categories: string;
  /** The outlet that an aggregator names. */
  readonly source: { readonly name: string; readonly url: string | undefined } | undefined;
}

export interface FeedContent {
  readonly title: string;
  /** The page that the feed belongs to, and the address that it gives as its own. */
  readonly site: string | undefined;
  readonly self: string | undefined;
  readonly items: readonly Item[];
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
export function* readFeed(bytes: Uint8Array, from: { charset?: string; url?: string } = {}): Steps<FeedContent> {
  const outline = yield* outlineOf(decodeFeed(bytes, from.charset));
  const head = readPart(outline, { head: outline.head });
  const [site, self] = [head.site, head.self].map((link) => cleanLink(link, from.url));
  const items: Item[] = [];
  for (const item of outline.items) {
    const entry = item.length > LONGEST_ITEM ? undefined : readPart(outline, { item }).entry;
    if (entry) items.push(itemOf(entry, site ?? from.url));
    yield;
  }
  const unreadable = outline.items.length - items.length;
  if (unreadable > 0 && items.length === 0) throw new Error("none of its items can be read");
  return { title: line(head.title), site, self, items, unreadable };
}

function itemOf(entry: Entry, site: string | undefined): Item {
  const headline = line(entry.title);
  const base = cleanLink(entry.base, site) ?? site;
  const [description = "", content = ""] = entry.descriptions;
  return {
    headline,
    summary: summaryOf(description, headline) || summaryOf(content, headline),
    url: entry.links.map((link) => cleanLink(link, base)).find(Boolean),
    date: dateOf(entry),
    categories: line(entry.categories.slice(0, MOST_CATEGORIES).join(", ")),
    source: entry.source && { name: line(entry.source.title), url: cleanLink(entry.source.url) },
  };
}

/** Only the best date that is there counts: falling back to the time of an edit would make an old article fresh. */
function dateOf({ dates }: Entry): Item["date"] {
  const written = dates.find(Boolean);
  if (!written) return { problem: "it has no date" };
  const reading = readDate(written);
  return reading.problem === undefined ? { time: reading.time } : reading;
}

function line(markup = ""): string {
  return shorten(lineOf(markup), LONGEST_LINE);
}
