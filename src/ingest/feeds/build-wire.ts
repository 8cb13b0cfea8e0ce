import type { Story } from "../../../generated/schemas.ts";
import type { Wire } from "../../domain/wire.ts";
import { formatDate, formatInstant, HOUR_MS } from "../../lib/dates/dates.ts";
import { compareText, pluralize, truncate } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { parseWire } from "../parse/parse-wire.ts";
import { createArticleIndex, mergeArticles } from "./deduplicate.ts";
import { describeFeed } from "./feed.ts";
import type { FeedResult } from "./poll-feeds.ts";
import type { Article, Period, Selection } from "./select-articles.ts";

export const FEED_RETENTION_MS = 48 * HOUR_MS;
const MOST_CAUSES_SHOWN = 3;

/**
 * The wire that one round of feeds gives. Throws, naming the causes, when every feed failed or nothing is left.
 * An article among the `earlier` stories keeps its id, even if its link or date has changed since.
 */
export function* buildFeedWire(
  outcomes: readonly FeedResult[],
  period: Period,
  earlier: readonly Story[] = [],
): Steps<Wire> {
  if (outcomes.every(({ problem }) => problem !== undefined))
    throw new Error(`every feed failed: ${causesOf(outcomes)}`);
  const selections = outcomes.map(({ selection }) => selection);
  const articles = yield* mergeArticles(selections.flatMap((selection) => selection.articles));
  if (articles.length === 0) throw new Error(whyEmpty(outcomes, period));
  articles.sort((left, right) => right.time - left.time || compareText(left.url, right.url));

  const stories = yield* entriesOf(articles, earlier);
  const document = { wire_date: formatDate(period.now), generated_at: formatInstant(period.now), stories };
  const wire = yield* parseWire(document, "feeds", period.now);
  // Several searches return one article, and it is withheld once.
  const withheld = new Map(selections.flatMap((selection) => selection.withheld).map((item) => [item.detail, item]));
  return { ...wire, withheld: [...withheld.values(), ...wire.withheld] };
}

/** Why items are not on the wire, such as "12 older, 3 not about AI". Empty when all of them are. */
export function describeSkipped(selections: readonly Selection[]): string {
  const withheld = selections.flatMap((selection) => selection.withheld);
  const unusable = withheld.filter(({ reason }) => reason !== "off_roster");
  const counts: [number, string][] = [
    [selections.reduce((sum, { older }) => sum + older, 0), "older"],
    [selections.reduce((sum, { notAi }) => sum + notAi, 0), "not about AI"],
    [withheld.length - unusable.length, "off the roster"],
    [unusable.length, `unusable (${unusable[0]?.detail})`],
  ];
  return counts.flatMap(([count, why]) => (count > 0 ? [`${count} ${why}`] : [])).join(", ");
}

function* entriesOf(articles: readonly Article[], earlier: readonly Story[]): Steps<Record<string, unknown>[]> {
  const ids = createArticleIndex<Story>();
  for (const story of earlier) {
    const { original_publisher: publisher, headline, original_url: url } = story;
    ids.add({ publisher, headline, url, summary: "", time: Date.parse(story.published_at) }, story);
    yield;
  }
  const unclaimed = new Set(earlier);
  const entries: Record<string, unknown>[] = [];
  for (const article of articles) {
    const known = ids.find(article);
    const id = known?.original_publisher === article.publisher && unclaimed.delete(known) && known.chatbotnews_id;
    entries.push({
      chatbotnews_id: id || undefined,
      headline: article.headline,
      original_publisher: article.publisher,
      original_url: article.url,
      published_at: formatInstant(article.time),
      // A description is often a teaser that says nothing alone, so citations quote the headline.
      summary_medium: article.summary,
    });
    yield;
  }
  return entries;
}

function whyEmpty(outcomes: readonly FeedResult[], { since }: Period): string {
  const others = describeSkipped(outcomes.map(({ selection }) => selection));
  const failures = causesOf(outcomes);
  const items = others ? `items left out: ${others}` : "they have no items";
  return `the feeds have no story since ${formatInstant(since)}; ${items}${failures && `; failed: ${failures}`}`;
}

function causesOf(outcomes: readonly FeedResult[]): string {
  const labels = new Map<string, string[]>();
  for (const { feed, problem } of outcomes) {
    if (problem !== undefined) labels.set(problem, [...(labels.get(problem) ?? []), describeFeed(feed)]);
  }
  const causes = [...labels]
    .sort(([, left], [, right]) => right.length - left.length)
    .map(
      ([cause, feeds]) => `${feeds.length > 1 ? pluralize(feeds.length, "feed") : feeds[0]}: ${truncate(cause, 120)}`,
    );
  const others = causes.length - MOST_CAUSES_SHOWN;
  return [...causes.slice(0, MOST_CAUSES_SHOWN), ...(others > 0 ? [pluralize(others, "other cause")] : [])].join("; ");
}
