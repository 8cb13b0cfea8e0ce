// Ranks and loads events.

import type { Story, StoryFacts } from "../../../../generated/schemas.ts";
import { isInHeadline, selectCloseHits } from "../../../analysis/search/rank.ts";
import { type RankedEvent, toRankedEvent } from "../../../domain/events.ts";
import { oldestFirst } from "../../../domain/story.ts";
import { chunk } from "../../../lib/arrays.ts";
import type { IndexReader } from "../index-reader.ts";
import { unpackStory } from "../story-row.ts";
import type { SearchResult } from "./search.ts";
import { findKey } from "./stories.ts";

/** Keeps each result far below D1's limit for one value. */
const STORIES_PER_QUERY = 200;
const KEYS_PER_QUERY = 5000;

/** What can be known about an event without loading its stories. */
export interface EventSummary {
  /** The key of the matching story that represents it. */
  readonly leadKey: number;
  /** Whether that story is one of the preferred. */
  readonly isPreferred: boolean;
  /** The key of its first story, whether or not that one matches. */
  readonly firstKey: number;
  readonly publisherCount: number;
  readonly storyCount: number;
  readonly matchingKeys: readonly number[];
  /** Each story's deal amount, oldest first. */
  readonly amounts: readonly (number | null)[];
}

type MemberRow = [key: number, hasSummary: number, amount: number | null];
type EventRow = [firstKey: number, publisherCount: number, members: MemberRow[]];

/**
 * The events of these stories, most widely covered first. Coverage counts the whole event. The lead is the earliest of
 * these stories, preferring one in `preferred`, and then one with a summary.
 */
export async function summarizeEvents(
  index: IndexReader,
  keys: readonly number[],
  preferred?: ReadonlySet<number>,
): Promise<EventSummary[]> {
  const rows = await index.read<EventRow[][]>(
    ...chunk(keys, KEYS_PER_QUERY).map((some) => ({
      sql: `SELECT json_group_array(json(summary)) FROM (
        SELECT json_array(event, count(DISTINCT publisher), json_group_array(json_array(key, has_summary, amount))) AS summary
        FROM listings WHERE is_duplicate = 0
          AND event IN (SELECT event FROM listings WHERE key IN (SELECT value FROM json_each(?))) GROUP BY event)`,
      params: [JSON.stringify(some)],
    })),
  );
  const wanted = new Set(keys);
  const rate = ([key, hasSummary]: MemberRow): number => (preferred?.has(key) ? 2 : 0) + hasSummary;
  const events = new Map<number, EventSummary>();
  for (const [firstKey, publisherCount, members] of rows.flat()) {
    const matching = members.sort(([a], [b]) => a - b).filter(([key]) => wanted.has(key));
    if (matching.length === 0) continue;
    const [leadKey] = matching.reduce((best, member) => (rate(member) > rate(best) ? member : best));
    events.set(firstKey, {
      leadKey,
      isPreferred: preferred?.has(leadKey) ?? false,
      firstKey,
      publisherCount,
      storyCount: members.length,
      matchingKeys: matching.map(([key]) => key),
      amounts: members.map(([, , amount]) => amount),
    });
  }
  return [...events.values()].sort(byCoverage);
}

export function byCoverage(a: EventSummary, b: EventSummary): number {
  return b.publisherCount - a.publisherCount || b.storyCount - a.storyCount || b.leadKey - a.leadKey;
}

/**
 * The events that a search is about, most widely covered first. A mention is not enough: an event counts if a headline
 * has the query's words, or if at least half of its stories match.
 */
export async function findMatchingEvents(index: IndexReader, { hits }: SearchResult): Promise<EventSummary[]> {
  const close = hits.flatMap(selectCloseHits);
  const inHeadline = new Set(close.filter(isInHeadline).map(({ key }) => key));
  const events = await summarizeEvents(index, [...new Set(close.map(({ key }) => key))], inHeadline);
  return events.filter(
    ({ isPreferred, matchingKeys, storyCount }) => isPreferred || 2 * matchingKeys.length >= storyCount,
  );
}

/** Loads the event of each of these stories, with that story as its lead. */
export async function loadEvents(index: IndexReader, leadKeys: readonly number[]): Promise<RankedEvent[]> {
  if (leadKeys.length === 0) return [];
  const [members] = await index.read<[Record<number, number[]>]>({
    sql: `SELECT json_group_object(CAST(key AS TEXT), json((SELECT json_group_array(key) FROM listings AS other
        WHERE other.event = listings.event AND other.is_duplicate = 0)))
      FROM listings WHERE key IN (SELECT value FROM json_each(?))`,
    params: [JSON.stringify(leadKeys)],
  });
  const rows = await index.read<[number, StoryFacts, string][][]>(
    ...chunk([...new Set([...leadKeys, ...Object.values(members).flat()])], STORIES_PER_QUERY).map((keys) => ({
      sql: `SELECT json_group_array(json_array(key, json(facts), citations)) FROM listings CROSS JOIN stories USING (id)
        WHERE key IN (SELECT value FROM json_each(?))`,
      params: [JSON.stringify(keys)],
    })),
  );
  const stories = new Map(rows.flat().map(([key, facts, citations]) => [key, unpackStory(facts, citations)]));
  const getStory = (key: number): Story => stories.get(key) as Story;
  return leadKeys.map((key) => toRankedEvent(getStory(key), (members[key] ?? []).map(getStory).sort(oldestFirst)));
}

/** The stories of a story's event, oldest first. Undefined if the story is not indexed. */
export async function findEvent(index: IndexReader, story: Story): Promise<readonly Story[] | undefined> {
  const key = await findKey(index, story);
  return key === undefined ? undefined : (await loadEvents(index, [key]))[0]?.stories;
}
