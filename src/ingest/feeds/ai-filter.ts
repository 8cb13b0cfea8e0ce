// Decides which feeds carry general news, and which of their items are about AI.

import { isAboutAi } from "../../analysis/tagging/tag-story.ts";
import { findPublication } from "../../domain/roster.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { type Feed, ROSTER_FEEDS } from "./feed.ts";
import { GOOGLE_NEWS, isOnGoogleNews } from "./google-news.ts";
import type { FeedItem, ParsedFeed } from "./parse/parse-feed.ts";

const CORPORATE_BLOG_TIER = 1;
const GENERAL_TITLE = /\b(?:all (?:content|stories|posts|news)|top stories|front page)\b/i;
/** Fewer items than this are too small a sample to classify a feed. */
const MIN_SAMPLE_ITEMS = 8;
const MIN_AI_FEED_SHARE = 0.9;

/** Whether a feed covers more than AI. The filter drops some real AI news, so it is applied only on evidence. */
export function* isSiteWide(feed: Feed, parsed: ParsedFeed): Steps<boolean> {
  const configured = feed.site_wide ?? ROSTER_FEEDS.find(({ url }) => url === feed.url)?.site_wide;
  if (configured !== undefined) return configured;
  if (isAboutAi([parsed.title, ...[feed.url, parsed.siteUrl, parsed.selfUrl].map(extractUrlWords)].join("\n"))) {
    return false;
  }
  if (isAggregator(feed, parsed)) return true;

  const publication = findPublication(feed.publisher);
  if (publication?.tier === CORPORATE_BLOG_TIER) return false;
  const hasOnlySiteWideFeeds = publication?.feeds[0] && publication.feeds.every(({ site_wide }) => site_wide);
  if (GENERAL_TITLE.test(parsed.title) || hasOnlySiteWideFeeds) return true;
  let aiItemCount = 0;
  for (const item of parsed.items) {
    aiItemCount += Number(isAiItem(item, false));
    yield;
  }
  return parsed.items.length >= MIN_SAMPLE_ITEMS && aiItemCount < parsed.items.length * MIN_AI_FEED_SHARE;
}

/** Whether the feed comes from Google News, whichever publication it is listed under. */
export function isAggregator(feed: Feed, parsed: ParsedFeed): boolean {
  return feed.publisher === GOOGLE_NEWS || [feed.url, parsed.siteUrl, parsed.selfUrl].some(isOnGoogleNews);
}

/** Whether an item is about AI. A Google News description lists other outlets' headlines, so it is ignored. */
export function isAiItem({ headline, summary, categories }: FeedItem, isAggregated: boolean): boolean {
  return isAboutAi(isAggregated ? headline : `${headline}\n${summary}\n${categories}`);
}

/** The words in a URL's path and query, which may name a section or a search. A local file's path is ignored. */
function extractUrlWords(url: string | undefined): string {
  if (!url?.startsWith("http")) return "";
  const { pathname, searchParams } = new URL(url);
  return [pathname, ...searchParams.values()].join(" ").replace(/[^a-z\d]/gi, " ");
}
