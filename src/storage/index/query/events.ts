// Ranks and loads events.

import type { Story, StoryFacts } from "../../../../generated/schemas.ts";
import { type RankedEvent, toRankedEvent } from "../../../domain/events.ts";
import { oldestFirst } from "../../../domain/story.ts";
import { chunk } from "../../../lib/arrays.ts";
import { type StoryFilter, withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { toKeyRange } from "../keys.ts";
import { unpackStory } from "../story-row.ts";
import { MATCHING_KEYS } from "./stories.ts";

/** Keeps each result far below D1's limit for one value. */
const STORIES_PER_QUERY = 200;

/** Includes some stories from before the filter's period. */
export interface ExtraStories {
  readonly since: string;
  readonly ids: readonly string[];
}

/**
 * Ranks the events that have a story which passes the filter, most widely covered first. Each is given by the key of
 * its lead: the earliest such story, preferring one with a summary. Coverage counts the whole event.
 */
export async function rankEventKeys(index: IndexReader, filter: StoryFilter, extra?: ExtraStories): Promise<number[]> {
  const [first, last] = toKeyRange(filter.since, filter.until);
  const [keys] = await index.read<[number[]]>({
    sql: `SELECT json_group_array(lead) FROM (
      SELECT lead FROM (
        SELECT event, coalesce(min(CASE WHEN has_summary THEN key END), min(key)) AS lead FROM listings
        WHERE key IN (${MATCHING_KEYS}) AND (key >= ?4 OR id IN (SELECT value FROM json_each(?5))) GROUP BY event)
      CROSS JOIN listings USING (event) WHERE is_duplicate = 0
      GROUP BY event ORDER BY count(DISTINCT publisher) DESC, count(*) DESC, lead DESC)`,
    params: [
      withFilter(undefined, filter),
      Math.min(first, extra ? toKeyRange(extra.since)[0] : first),
      last,
      first,
      JSON.stringify(extra?.ids ?? []),
    ],
  });
  return keys;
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
  const [key] = await index.read<[number | null]>({
    sql: "SELECT key FROM listings WHERE key BETWEEN ? AND ? AND id = ?",
    params: [...toKeyRange(story.published_at, story.published_at), story.chatbotnews_id],
  });
  return key === null ? undefined : (await loadEvents(index, [key]))[0]?.stories;
}
