// Maps one RSS, Atom or RDF item to fields that are the same for every format.

import { parseAtomFeed, parseRdfFeed, parseRssFeed } from "feedsmith";
import type { FeedFormat, SplitFeed } from "./split-items.ts";

type Candidates = readonly (string | undefined)[];

/** An item's unsanitized fields. Each list has the best candidate first. */
export interface RawEntry {
  readonly title: string | undefined;
  readonly links: Candidates;
  readonly base?: string | undefined;
  readonly dates: Candidates;
  readonly descriptions: Candidates;
  readonly categories: Candidates;
  readonly source?: { readonly title?: string; readonly url?: string } | undefined;
}

export interface ParsedFragment {
  readonly title?: string | undefined;
  readonly siteUrl?: string | undefined;
  readonly selfUrl?: string | undefined;
  readonly entry?: RawEntry | undefined;
}

interface Link {
  readonly href?: string;
  readonly rel?: string;
  readonly type?: string;
}

const PARSERS: Readonly<Record<FeedFormat, (xml: string) => ParsedFragment>> = {
  rss: parseRss,
  atom: parseAtom,
  rdf: parseRdf,
};

/** Parses a feed's head, or one item, as a document of its own. Returns no fields if it is malformed. */
export function parseFragment(
  { format, root }: SplitFeed,
  { head = "", item = "" }: { head?: string; item?: string },
): ParsedFragment {
  const body = {
    rss: `<channel>${head}${item}</channel>`,
    atom: head + item,
    rdf: `<channel>${head}</channel>${item}`,
  }[format];
  try {
    return PARSERS[format](`${root.tag}${body}</${root.name}>`);
  } catch {
    return {};
  }
}

function parseRss(xml: string): ParsedFragment {
  const feed = parseRssFeed(xml);
  const item = feed.items?.[0];
  const permalink = item?.guid?.isPermaLink === false ? undefined : asAbsoluteUrl(item?.guid?.value);
  const entry = item && {
    title: item.title,
    links: [item.link, findAlternateLink(item.atom?.links), permalink],
    dates: [item.pubDate, item.dc?.dates?.[0], item.atom?.published, item.atom?.updated],
    descriptions: [item.description, item.content?.encoded],
    categories: item.categories?.map((category) => category.name) ?? [],
    source: item.source,
  };
  return { title: feed.title, siteUrl: feed.link, selfUrl: findSelfLink(feed.atom?.links), entry };
}

function parseAtom(xml: string): ParsedFragment {
  const feed = parseAtomFeed(xml);
  const item = feed.entries?.[0];
  const entry = item && {
    title: item.title?.value,
    links: [findAlternateLink(item.links), asAbsoluteUrl(item.id)],
    base: item.xml?.base ?? feed.xml?.base,
    dates: [item.published, item.updated],
    descriptions: [item.summary?.value, item.content?.value],
    categories: item.categories?.map((category) => category.label ?? category.term) ?? [],
    source: item.source && { title: item.source.title?.value, url: findAlternateLink(item.source.links) },
  };
  return { title: feed.title?.value, siteUrl: findAlternateLink(feed.links), selfUrl: findSelfLink(feed.links), entry };
}

function parseRdf(xml: string): ParsedFragment {
  const feed = parseRdfFeed(xml);
  const item = feed.items?.[0];
  const entry = item && {
    title: item.title,
    links: [item.link, asAbsoluteUrl(item.rdf?.about)],
    dates: [item.dc?.dates?.[0]],
    descriptions: [item.description, item.content?.encoded],
    categories: item.dc?.subjects ?? [],
  };
  return { title: feed.title, siteUrl: feed.link, entry };
}

function findAlternateLink(links: readonly Link[] = []): string | undefined {
  const alternates = links.filter(({ rel = "alternate" }) => rel.toLowerCase() === "alternate");
  return (alternates.find(({ type = "text/html" }) => type.includes("html")) ?? alternates[0])?.href;
}

function findSelfLink(links: readonly Link[] = []): string | undefined {
  return links.find(({ rel }) => rel === "self")?.href;
}

/** An id can replace a link only if it is an absolute URL; "1234" would resolve to a page that does not exist. */
function asAbsoluteUrl(id: string | undefined): string | undefined {
  return id && /^https?:\/\//i.test(id) ? id : undefined;
}
