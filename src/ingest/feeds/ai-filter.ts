import { isAboutAi } from "../../analysis/tagging/tag-story.ts";
import { findPublication } from "../../domain/roster.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { type Feed, ROSTER_FEEDS } from "./feed.ts";
import { GOOGLE_NEWS, isOnGoogleNews } from "./google-news.ts";
import type { FeedItem, ParsedFeed } from "./parse/parse-feed.ts";

const CORPORATE_BLOGS = 1;
const GENERAL_TITLE = /\b(?:all (?:content|stories|posts|news)|top stories|front page)\b/i;
/** A handful of items says too little about a feed. */
const FEWEST_TO_JUDGE = 8;
const AI_FEED_SHARE = 0.9;

/** Whether the feed's items are other outlets', whichever publication it is listed under. */
export function isAggregator(feed: Feed, content: ParsedFeed): boolean {
  return feed.publisher === GOOGLE_NEWS || [feed.url, content.site, content.self].some(isOnGoogleNews);
}

/** A Google News description lists other outlets' headlines, so it is no evidence. */
export function isAiItem({ headline, summary, categories }: FeedItem, isAggregated: boolean): boolean {
  return isAboutAi(isAggregated ? headline : `${headline}\n${summary}\n${categories}`);
}

/** Whether a feed covers more than AI. The filter misses some AI news, so it is applied only on evidence. */
export function* isSiteWide(feed: Feed, content: ParsedFeed): Steps<boolean> {
  const stated = feed.site_wide ?? ROSTER_FEEDS.find(({ url }) => url === feed.url)?.site_wide;
  if (stated !== undefined) return stated;
  if (isAboutAi([content.title, ...[feed.url, content.site, content.self].map(sectionOf)].join("\n"))) return false;
  if (isAggregator(feed, content)) return true;

  const publication = findPublication(feed.publisher);
  if (publication?.tier === CORPORATE_BLOGS) return false;
  if (GENERAL_TITLE.test(content.title) || publication?.feeds.some((own) => own.site_wide)) return true;
  let aboutAi = 0;
  for (const item of content.items) {
    aboutAi += Number(isAiItem(item, false));
    yield;
  }
  return content.items.length >= FEWEST_TO_JUDGE && aboutAi < content.items.length * AI_FEED_SHARE;
}

/** The words of a web address that may name a section or a search. The folders of a local file name nothing. */
function sectionOf(url: string | undefined): string {
  if (!url?.startsWith("http")) return "";
  const { pathname, searchParams } = new URL(url);
  return [pathname, ...searchParams.values()].join(" ").replace(/[^a-z\d]/gi, " ");
}
