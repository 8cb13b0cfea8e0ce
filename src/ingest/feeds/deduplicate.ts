import { HOUR_MS } from "../../lib/dates/dates.ts";
import { compareText, foldName } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { isOnGoogleNews } from "./google-news.ts";
import { toCanonicalUrl } from "./sanitize/links.ts";
import type { Article } from "./select-articles.ts";

/** A daily column reuses its headline, so equal headlines are one article only when they are close in time. */
const SAME_HEADLINE_MS = 12 * HOUR_MS;
/** Google dates an article by when it saw it, and some publishers give only the day. */
const SEEN_BY_GOOGLE_MS = 48 * HOUR_MS;
/** Bounds the search when a feed gives thousands of items one headline. */
const MOST_NAMESAKES = 16;

/** Finds what was filed for an article when it comes again under another address, headline or time. */
export interface ArticleIndex<Value> {
  find(article: Article): Value | undefined;
  add(article: Article, value: Value): void;
}

export function createArticleIndex<Value>(): ArticleIndex<Value> {
  const byPage = new Map<string, Value>();
  const byHeadline = new Map<string, readonly { time: number; viaGoogle: boolean; value: Value }[]>();
  const headlineKey = ({ publisher, headline }: Article): string => `${publisher}\n${wordsOf(headline)}`;
  return {
    find: (article) => {
      const viaGoogle = isOnGoogleNews(article.url);
      const gap = ({ time }: { time: number }): number => Math.abs(time - article.time);
      const namesakes = (byHeadline.get(headlineKey(article)) ?? [])
        .filter((other) => gap(other) <= (other.viaGoogle === viaGoogle ? SAME_HEADLINE_MS : SEEN_BY_GOOGLE_MS))
        .sort((left, right) => gap(left) - gap(right));
      return byPage.get(toCanonicalUrl(article.url)) ?? namesakes[0]?.value;
    },
    add: (article, value) => {
      const key = headlineKey(article);
      const namesake = { time: article.time, viaGoogle: isOnGoogleNews(article.url), value };
      byHeadline.set(key, [...(byHeadline.get(key) ?? []), namesake].slice(-MOST_NAMESAKES));
      byPage.set(toCanonicalUrl(article.url), value);
    },
  };
}

/** One copy of each article, with the publisher's own link and a summary where any copy has them. Order plays no part. */
export function* mergeArticles(articles: readonly Article[]): Steps<Article[]> {
  const ranked: { article: Article; viaGoogle: number }[] = [];
  for (const article of articles) {
    ranked.push({ article, viaGoogle: Number(isOnGoogleNews(article.url)) });
    yield;
  }
  ranked.sort((left, right) => left.viaGoogle - right.viaGoogle || earliestFirst(left.article, right.article));

  const merged: Article[] = [];
  const places = createArticleIndex<number>();
  for (const { article } of ranked) {
    const place = places.find(article) ?? merged.length;
    const first = merged[place] ?? article;
    merged[place] = { ...first, summary: first.summary || article.summary };
    places.add(article, place);
    yield;
  }
  return merged;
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

/** Punctuation differs between a feed and Google's copy, but "$1.5B" is not "$15B". */
function wordsOf(headline: string): string {
  return foldName(headline.replace(/(?<=\d)\.(?=\d)/g, "point")) || headline;
}
