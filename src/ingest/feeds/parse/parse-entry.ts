import { parseAtomFeed, parseRdfFeed, parseRssFeed } from "feedsmith";
import type { FeedFormat, SplitFeed } from "./split-items.ts";

type Texts = readonly (string | undefined)[];

/** An item's fields, uncleaned and alike for every format. Each list has the best candidate first. */
export interface Entry {
  readonly title: string | undefined;
  readonly links: Texts;
  readonly base?: string | undefined;
  readonly dates: Texts;
  readonly descriptions: Texts;
  readonly categories: Texts;
  readonly source?: { readonly title?: string; readonly url?: string } | undefined;
}

export interface ParsedFragment {
  readonly title?: string | undefined;
  readonly site?: string | undefined;
  readonly self?: string | undefined;
  readonly entry?: Entry | undefined;
}

interface Link {
  readonly href?: string;
  readonly rel?: string;
  readonly type?: string;
}

const READERS: Readonly<Record<FeedFormat, (xml: string) => ParsedFragment>> = {
  rss: readRss,
  atom: readAtom,
  rdf: readRdf,
};

/** Parses the head or one item of a feed as a document of its own. What cannot be parsed has no fields. */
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
    return READERS[format](`${root.tag}${body}</${root.name}>`);
  } catch {
    return {};
  }
}

function readRss(xml: string): ParsedFragment {
  const feed = parseRssFeed(xml);
  const item = feed.items?.[0];
  const permalink = item?.guid?.isPermaLink === false ? undefined : absolute(item?.guid?.value);
  const entry = item && {
    title: item.title,
    links: [item.link, pageOf(item.atom?.links), permalink],
    dates: [item.pubDate, item.dc?.dates?.[0], item.atom?.published, item.atom?.updated],
    descriptions: [item.description, item.content?.encoded],
    categories: item.categories?.map((category) => category.name) ?? [],
    source: item.source,
  };
  return { title: feed.title, site: feed.link, self: selfOf(feed.atom?.links), entry };
}

function readAtom(xml: string): ParsedFragment {
  const feed = parseAtomFeed(xml);
  const item = feed.entries?.[0];
  const entry = item && {
    title: item.title?.value,
    links: [pageOf(item.links), absolute(item.id)],
    base: item.xml?.base ?? feed.xml?.base,
    dates: [item.published, item.updated],
    descriptions: [item.summary?.value, item.content?.value],
    categories: item.categories?.map((category) => category.label ?? category.term) ?? [],
    source: item.source && { title: item.source.title?.value, url: pageOf(item.source.links) },
  };
  return { title: feed.title?.value, site: pageOf(feed.links), self: selfOf(feed.links), entry };
}

function readRdf(xml: string): ParsedFragment {
  const feed = parseRdfFeed(xml);
  const item = feed.items?.[0];
  const entry = item && {
    title: item.title,
    links: [item.link, absolute(item.rdf?.about)],
    dates: [item.dc?.dates?.[0]],
    descriptions: [item.description, item.content?.encoded],
    categories: item.dc?.subjects ?? [],
  };
  return { title: feed.title, site: feed.link, entry };
}

function pageOf(links: readonly Link[] = []): string | undefined {
  const pages = links.filter(({ rel = "alternate" }) => rel.toLowerCase() === "alternate");
  return (pages.find(({ type = "text/html" }) => type.includes("html")) ?? pages[0])?.href;
}

function selfOf(links: readonly Link[] = []): string | undefined {
  return links.find(({ rel }) => rel === "self")?.href;
}

/** An id stands in for a link only when it is a whole address; "1234" would resolve to a page that does not exist. */
function absolute(id: string | undefined): string | undefined {
  return id && /^https?:\/\//i.test(id) ? id : undefined;
}
