// Reads stories: by id, by key, and the keys of those that pass a filter.

import type { ListedStory, Story, StoryFacts } from "../../../../generated/schemas.ts";
import { chunk } from "../../../lib/arrays.ts";
import { toBatches } from "../database.ts";
import { type StoryFilter, withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { type KeyRange, toKeyRange } from "../keys.ts";
import { unpackStory } from "../story-row.ts";

/** FTS5 seeks to a rowid range only if its bounds are integers, and both drivers bind numbers as reals. */
export const MATCHING_KEYS = `SELECT rowid AS key FROM postings
  WHERE postings MATCH ?1 AND rowid BETWEEN CAST(?2 AS INTEGER) AND CAST(?3 AS INTEGER)`;

/** A list of keys is read this many at a time, to stay below D1's limit for one value. */
const KEYS_PER_QUERY = 100_000;
const IDS_PER_QUERY = 100;

/** Finds stories by their exact ids. An id under which an article was repeated finds it too. */
export async function getStories(index: IndexReader, ids: readonly string[]): Promise<Map<string, Story>> {
  const known = await index.read<string[][]>(
    ...toBatches("SELECT json_group_array(id) FROM stories WHERE id IN (SELECT value FROM json_each(?))", ids),
  );
  const rows = await index.read<[StoryFacts, string][][]>(
    ...chunk(known.flat(), IDS_PER_QUERY).map((some) => ({
      sql: `SELECT json_group_array(json_array(json(facts), citations)) FROM stories
        WHERE id IN (SELECT value FROM json_each(?))`,
      params: [JSON.stringify(some)],
    })),
  );
  return new Map(rows.flat().map(([facts, citations]) => [facts.chatbotnews_id, unpackStory(facts, citations)]));
}

/** Finds a story by its id, in any letter case. */
export async function findStory(index: IndexReader, id: string): Promise<Story | undefined> {
  const [row] = await index.read<[[StoryFacts, string] | null]>({
    sql: `SELECT json_array(json(facts), citations) FROM (
      SELECT * FROM stories WHERE id IN (?1, ?2)
      UNION ALL SELECT * FROM stories WHERE lower(id) = ?2 AND id <> lower(id)) ORDER BY id = ?1 DESC, id DESC LIMIT 1`,
    params: [id, id.toLowerCase()],
  });
  return row ? unpackStory(...row) : undefined;
}

/** Undefined if the story is not indexed. */
export async function findKey(index: IndexReader, story: StoryFacts): Promise<number | undefined> {
  const [key] = await index.read<[number | null]>({
    sql: "SELECT key FROM listings WHERE key BETWEEN ? AND ? AND id = ?",
    params: [...toKeyRange(story.published_at, story.published_at), story.chatbotnews_id],
  });
  return key ?? undefined;
}

/** The keys of those of these stories that pass a filter. */
export async function findKeys(index: IndexReader, ids: readonly string[], filter: StoryFilter): Promise<number[]> {
  const [keys] = await index.read<[number[]]>({
    sql: `SELECT json_group_array(key) FROM listings
      WHERE key IN (${MATCHING_KEYS}) AND id IN (SELECT value FROM json_each(?4))`,
    params: [withFilter(undefined, filter), ...toKeyRange(filter.since, filter.until), JSON.stringify(ids)],
  });
  return keys;
}

/** Loads one page of stories, in the order of the keys, each with the number of publications on its event. */
export async function loadStories(index: IndexReader, keys: readonly number[]): Promise<(Story & ListedStory)[]> {
  if (keys.length === 0) return [];
  const [rows] = await index.read<[Record<number, [StoryFacts, string, number]>]>({
    sql: `SELECT json_group_object(CAST(key AS TEXT), json_array(json(facts), citations,
        (SELECT count(DISTINCT publisher) FROM listings AS other WHERE other.event = listings.event)))
      FROM listings CROSS JOIN stories USING (id) WHERE key IN (SELECT value FROM json_each(?))`,
    params: [JSON.stringify(keys)],
  });
  return keys.map((key) => {
    const [facts, citations, publishers] = rows[key] as [StoryFacts, string, number];
    return { ...unpackStory(facts, citations), cross_source_count: publishers };
  });
}

/** The keys of the stories that pass a filter, oldest first. */
export function listKeys(index: IndexReader, filter: StoryFilter): Promise<number[]> {
  return listMatchingKeys(index, withFilter(undefined, filter), toKeyRange(filter.since, filter.until));
}

/** The keys of the stories that match an FTS5 expression, oldest first. */
export async function listMatchingKeys(
  index: IndexReader,
  expression: string,
  [first, last]: KeyRange,
): Promise<number[]> {
  const [keys] = await index.read<[number[]]>({
    sql: `SELECT json_group_array(key) FROM (${MATCHING_KEYS} LIMIT ${KEYS_PER_QUERY})`,
    params: [expression, first, last],
  });
  const lastRead = keys[KEYS_PER_QUERY - 1];
  return lastRead === undefined ? keys : keys.concat(await listMatchingKeys(index, expression, [lastRead + 1, last]));
}

export async function countPublishers(index: IndexReader, filter: StoryFilter): Promise<number> {
  const [count] = await index.read<[number]>({
    sql: `SELECT count(DISTINCT publisher) FROM listings WHERE key IN (${MATCHING_KEYS})`,
    params: [withFilter(undefined, filter), ...toKeyRange(filter.since, filter.until)],
  });
  return count;
}

/** The ids that begin with some text, newest first; failing those, the ids of stories whose id or headline has it. */
export async function completeStoryId(
  index: IndexReader,
  typed: string,
  { since, until }: StoryFilter,
): Promise<string[]> {
  const conditions = ["instr(lower(id), ?3) = 1", "instr(lower(id || ' ' || (facts->>'headline')), ?3)"];
  for (const condition of conditions) {
    const [ids] = await index.read<[string[]]>({
      sql: `SELECT json_group_array(id) FROM (SELECT id FROM listings CROSS JOIN stories USING (id)
        WHERE key BETWEEN ?1 AND ?2 AND NOT is_duplicate AND ${condition} ORDER BY key DESC)`,
      params: [...toKeyRange(since, until), typed],
    });
    if (ids.length > 0) return ids;
  }
  return [];
}
