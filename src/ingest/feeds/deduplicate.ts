// Merges the copies of an article that arrive through several feeds.

import { isEdit, toHeadlineKey } from "../../domain/story.ts";
import { HOUR_MS } from "../../lib/dates/dates.ts";
import { compareText } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { isOnGoogleNews } from "./google-news.ts";
import { toCanonicalUrl } from "./sanitize/links.ts";
import type { Article } from "./select-articles.ts";

/** A daily column reuses its headline, so equal headlines are one article only when they are close in time. */
const MAX_GAP_MS = 12 * HOUR_MS;
/** Google dates an article by when it saw it, and some publishers give only the day. */
const MAX_GOOGLE_NEWS_GAP_MS = 48 * HOUR_MS;
/** Bounds the search when a feed gives thousands of items one headline or one link. */
const MAX_ENTRIES_PER_KEY = 16;

/** An article, with the forms in which it is compared. */
interface Listing extends Article {
  readonly page: string;
  readonly headlineKey: string;
  readonly viaGoogle: boolean;
}

/** A map keyed by article. Copies have a page to themselves, or one publisher and headline at about one time. */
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
  const byKey = new Map<string, readonly (Listing & { value: Value })[]>();
  const toKeys = ({ page, publisher, headlineKey }: Listing): string[] => [page, `${publisher}\n${headlineKey}`];
  return {
    find: (article) => {
      const listing = toListing(article);
      const getGap = ({ time }: Listing): number => Math.abs(time - article.time);
      return toKeys(listing)
        .flatMap((key) => (byKey.get(key) ?? []).toSorted((left, right) => getGap(left) - getGap(right)))
        .find((other) => isSameListing(listing, other))?.value;
    },
    add: (article, value) => {
      const entry = { ...toListing(article), value };
      for (const key of toKeys(entry)) byKey.set(key, [...(byKey.get(key) ?? []), entry].slice(-MAX_ENTRIES_PER_KEY));
    },
  };
}

function toListing(article: Article): Listing {
  const { url, headline } = article;
  return {
    ...article,
    page: toCanonicalUrl(url),
    headlineKey: toHeadlineKey(headline),
    viaGoogle: isOnGoogleNews(url),
  };
}

function isSameListing(left: Listing, right: Listing): boolean {
  const gap = Math.abs(left.time - right.time);
  const isSameHeadline = left.headlineKey === right.headlineKey;
  // A page with one story on it may be listed again under a new headline or a new time, but hardly under both.
  if (left.page === right.page && !left.sharesLink && !right.sharesLink) {
    return isSameHeadline || gap === 0 || isEdit(left.headline, right.headline);
  }
  if (!isSameHeadline || left.publisher !== right.publisher) return false;
  return gap <= (left.viaGoogle === right.viaGoogle ? MAX_GAP_MS : MAX_GOOGLE_NEWS_GAP_MS);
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
