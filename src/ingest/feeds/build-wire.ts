// Builds a wire from one poll of the feeds, or explains why there is none.

import type { Story } from "../../../generated/schemas.ts";
import { deriveSharedPageId } from "../../domain/story.ts";
import type { Wire } from "../../domain/wire.ts";
import { formatDate, formatInstant, HOUR_MS } from "../../lib/dates/dates.ts";
import { compareText, pluralize, truncate } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { PLAIN_TEXT, parseWire } from "../parse/parse-wire.ts";
import { createArticleIndex, mergeArticles } from "./deduplicate.ts";
import { describeFeed } from "./feed.ts";
import type { FeedResult } from "./poll-feeds.ts";
import type { Article, Period, Selection } from "./select-articles.ts";

export const FEED_RETENTION_MS = 48 * HOUR_MS;
const MAX_CAUSES_SHOWN = 3;

/**
 * Builds a wire from one poll of the feeds. Throws, naming the causes, if every feed failed or no story is left. An
 * article that is among `previousStories` keeps its id, even if its link or date has changed.
 */
export function* buildFeedWire(
  results: readonly FeedResult[],
  period: Period,
  previousStories: readonly Story[] = [],
): Steps<Wire> {
  if (results.every(({ problem }) => problem !== undefined)) {
    throw new Error(`every feed failed: ${describeFailures(results)}`);
  }
  const selections = results.map(({ selection }) => selection);
  const articles = yield* mergeArticles(selections.flatMap((selection) => selection.articles));
  if (articles.length === 0) throw new Error(explainEmptyWire(results, period));
  articles.sort((left, right) => right.time - left.time || compareText(left.url, right.url));

  const stories = yield* toStoryEntries(articles, previousStories);
  const document = {
    wire_date: formatDate(period.now),
    generated_at: formatInstant(period.now),
    ...PLAIN_TEXT,
    stories,
  };
  const wire = yield* parseWire(document, "feeds", period.now);
  // Several searches may return the same article, which is counted once.
  const withheld = new Map(selections.flatMap((selection) => selection.withheld).map((item) => [item.detail, item]));
  return { ...wire, withheld: [...withheld.values(), ...wire.withheld] };
}

/** Summarizes why items were skipped, such as "12 older, 3 not about AI". Empty if none was. */
export function describeSkipped(selections: readonly Selection[]): string {
  const withheld = selections.flatMap((selection) => selection.withheld);
  const unusable = withheld.filter(({ reason }) => reason !== "off_roster");
  const counts: [number, string][] = [
    [selections.reduce((sum, { tooOldCount }) => sum + tooOldCount, 0), "older"],
    [selections.reduce((sum, { notAiCount }) => sum + notAiCount, 0), "not about AI"],
    [withheld.length - unusable.length, "off the roster"],
    [unusable.length, `unusable (${unusable[0]?.detail})`],
  ];
  return counts.flatMap(([count, label]) => (count > 0 ? [`${count} ${label}`] : [])).join(", ");
}

function* toStoryEntries(
  articles: readonly Article[],
  previousStories: readonly Story[],
): Steps<Record<string, unknown>[]> {
  const previousIndex = createArticleIndex<Story>();
  for (const story of previousStories) {
    const { original_publisher: publisher, headline, original_url: url } = story;
    previousIndex.add({ publisher, headline, url, summary: "", time: Date.parse(story.published_at) }, story);
    yield;
  }
  const unclaimed = new Set(previousStories);
  const entries: Record<string, unknown>[] = [];
  for (const article of articles) {
    const previous = previousIndex.find(article);
    const id =
      previous?.original_publisher === article.publisher && unclaimed.delete(previous) && previous.chatbotnews_id;
    const story = {
      headline: article.headline,
      original_publisher: article.publisher,
      original_url: article.url,
      published_at: formatInstant(article.time),
      // No `summary_short`: a description is often a teaser, so citations quote the headline instead.
      summary_medium: article.summary,
    };
    entries.push({ ...story, chatbotnews_id: id || (article.sharesLink ? deriveSharedPageId(story) : undefined) });
    yield;
  }
  return entries;
}

function explainEmptyWire(results: readonly FeedResult[], { since }: Period): string {
  const others = describeSkipped(results.map(({ selection }) => selection));
  const failures = describeFailures(results);
  const items = others ? `items left out: ${others}` : "they have no items";
  return `the feeds have no story since ${formatInstant(since)}; ${items}${failures && `; failed: ${failures}`}`;
}

function describeFailures(results: readonly FeedResult[]): string {
  const feedsByCause = new Map<string, string[]>();
  for (const { feed, problem } of results) {
    if (problem !== undefined) feedsByCause.set(problem, [...(feedsByCause.get(problem) ?? []), describeFeed(feed)]);
  }
  const causes = [...feedsByCause]
    .sort(([, left], [, right]) => right.length - left.length)
    .map(
      ([cause, feeds]) => `${feeds.length > 1 ? pluralize(feeds.length, "feed") : feeds[0]}: ${truncate(cause, 120)}`,
    );
  const others = causes.length - MAX_CAUSES_SHOWN;
  return [...causes.slice(0, MAX_CAUSES_SHOWN), ...(others > 0 ? [pluralize(others, "other cause")] : [])].join("; ");
}
