// Merges the copies of an article that arrive through several feeds.

import { HOUR_MS } from "../../lib/dates/dates.ts";
import { compareText, foldName } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { isOnGoogleNews } from "./google-news.ts";
import { toCanonicalUrl } from "./sanitize/links.ts";
import type { Article } from "./select-articles.ts";

/** A daily column reuses its headline, so equal headlines are one article only when they are close in time. */
const MAX_GAP_MS = 12 * HOUR_MS;
/** Google dates an article by when it saw it, and some publishers give only the day. */
const MAX_GOOGLE_NEWS_GAP_MS = 48 * HOUR_MS;
/** Bounds the search when a feed gives thousands of items one headline. */
const MAX_ENTRIES_PER_HEADLINE = 16;

/** A map keyed by article. Two articles match if they have one URL, or one publisher and headline at about one time. */
export interface ArticleIndex<Value> {
  find(article: Article): Value | undefined;
  add(article: Article, value: Value): void;
}

/** Keeps one copy of each article, preferring the publisher's own link and any summary. Input order does not matter. */
export function* mergeArticles(articles: readonly Article[]): Steps<Article[]> {
  const ranked: { article: Article; viaGoogle: number }[] = [];
  for (const article of articles) {
    ranked.push({ article, viaGoogle: Number(isOnGoogleNews(article.url)) });
    yield;
  }
  ranked.sort((left, right) => left.viaGoogle - right.viaGoogle || earliestFirst(left.article, right.article));

  const merged: Article[] = [];
  const positions = createArticleIndex<number>();
  for (const { article } of ranked) {
    const position = positions.find(article) ?? merged.length;
    const first = merged[position] ?? article;
    merged[position] = { ...first, summary: first.summary || article.summary };
    positions.add(article, position);
    yield;
  }
  return merged;
}

export function createArticleIndex<Value>(): ArticleIndex<Value> {
  const byUrl = new Map<string, Value>();
  const byHeadline = new Map<string, readonly { time: number; viaGoogle: boolean; value: Value }[]>();
  const toHeadlineKey = ({ publisher, headline }: Article): string => `${publisher}\n${normalizeHeadline(headline)}`;
  return {
    find: (article) => {
      const viaGoogle = isOnGoogleNews(article.url);
      const getGap = ({ time }: { time: number }): number => Math.abs(time - article.time);
      const sameHeadline = (byHeadline.get(toHeadlineKey(article)) ?? [])
        .filter((other) => getGap(other) <= (other.viaGoogle === viaGoogle ? MAX_GAP_MS : MAX_GOOGLE_NEWS_GAP_MS))
        .sort((left, right) => getGap(left) - getGap(right));
      return byUrl.get(toCanonicalUrl(article.url)) ?? sameHeadline[0]?.value;
    },
    add: (article, value) => {
      const key = toHeadlineKey(article);
      const entry = { time: article.time, viaGoogle: isOnGoogleNews(article.url), value };
      byHeadline.set(key, [...(byHeadline.get(key) ?? []), entry].slice(-MAX_ENTRIES_PER_HEADLINE));
      byUrl.set(toCanonicalUrl(article.url), value);
    },
  };
}

function earliestFirst(left: Article, right: Article): number {
  return (
    left.time - right.time ||
    compareText(left.url, right.url) ||
    right.summary.length - left.summary.length ||
    compareText(left.headline, right.headline) ||
    compareText(left.publisher, right.publisher)
  );
}

/** Punctuation differs between a feed and Google's copy, so it is removed, but "$1.5B" must not become "$15B". */
function normalizeHeadline(headline: string): string {
  return foldName(headline.replace(/(?<=\d)\.(?=\d)/g, "point")) || headline;
}
