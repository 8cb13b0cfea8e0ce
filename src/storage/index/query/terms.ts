// Reads what the index knows about terms: their statistics, their spellings and their postings.

import type { Dictionary } from "../../../analysis/search/parse-query.ts";
import type { Postings } from "../../../analysis/search/rank.ts";
import type { WordUsage } from "../../../analysis/search/spelling.ts";
import { Zone } from "../../../analysis/text/features.ts";
import { type StoryFilter, toTermToken, withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import type { KeyRange } from "../keys.ts";
import { listMatchingKeys } from "./stories.ts";

const WORD_USAGE = "json_group_object(word, json_object('stories', stories, 'inLowerCase', in_lower_case))";
/** All the lists of one query must stay below D1's limit for one value. */
const MAX_KEYS_PER_QUERY = 100_000;

export function createDictionary(index: IndexReader): Dictionary {
  return {
    lookUp: async (terms, words) => {
      const [counts, usages] = await index.read<[Record<string, number>, Record<string, WordUsage>]>(
        {
          sql: `SELECT json_group_object(term, stories) FROM terms
            WHERE term IN (SELECT value FROM json_each(?)) AND stories > 0`,
          params: [JSON.stringify(terms)],
        },
        {
          sql: `SELECT ${WORD_USAGE} FROM json_each(?) CROSS JOIN words
            WHERE initial = substr(value, 1, 1) AND length = length(value) AND word = value AND stories > 0`,
          params: [JSON.stringify(words)],
        },
      );
      const storyCount = index.summary?.storyCount ?? 0;
      return { storyCount, counts: new Map(Object.entries(counts)), words: new Map(Object.entries(usages)) };
    },
    listWords: async (...params) => {
      const [usages] = await index.read<[Record<string, WordUsage>]>({
        sql: `SELECT ${WORD_USAGE} FROM words WHERE initial = ? AND length BETWEEN ? AND ? AND stories > 0`,
        params,
      });
      return new Map(Object.entries(usages));
    },
  };
}

/** The postings of each term within a range of keys, for the stories that pass the filter. */
export async function readPostings(
  index: IndexReader,
  terms: readonly string[],
  filter: StoryFilter,
  range: KeyRange,
): Promise<Map<string, Postings>> {
  const expressions = terms.flatMap((term) =>
    [undefined, Zone.headline, Zone.body].map((zone) => withFilter(toTermToken(term, zone), filter)),
  );
  const lists = await listKeysForEach(index, expressions, range);
  return new Map(
    terms.map((term, position) => {
      const [all = [], headline = [], body = []] = lists.slice(3 * position, 3 * position + 3);
      return [term, { all, headline, body }];
    }),
  );
}

/** The matching keys of several expressions: in one query, except for a list that is too long to share it. */
export async function listKeysForEach(
  index: IndexReader,
  expressions: readonly string[],
  range: KeyRange,
): Promise<number[][]> {
  if (expressions.length === 0) return [];
  const limit = Math.floor(MAX_KEYS_PER_QUERY / expressions.length);
  const [lists] = await index.read<[number[][]]>({
    sql: `SELECT '[' || group_concat((SELECT json_group_array(key) FROM (SELECT rowid AS key FROM postings
        WHERE postings MATCH value AND rowid BETWEEN CAST(?2 AS INTEGER) AND CAST(?3 AS INTEGER) LIMIT CAST(?4 AS INTEGER)))) || ']'
      FROM json_each(?1)`,
    params: [JSON.stringify(expressions), ...range, limit],
  });
  return Promise.all(
    lists.map(async (keys, position) => {
      const lastRead = keys[limit - 1];
      return lastRead === undefined
        ? keys
        : keys.concat(await listMatchingKeys(index, expressions[position] as string, [lastRead + 1, range[1]]));
    }),
  );
}
