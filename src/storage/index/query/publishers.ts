// Reads when each publication last gave a story.

import { withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { keyToInstant } from "../keys.ts";

/** The time of each publisher's newest story. One that has none is left out. */
export async function getLastStoryTimes(
  index: IndexReader,
  publishers: readonly string[],
): Promise<Map<string, string>> {
  const expressions = Object.fromEntries(
    publishers.map((publisher) => [publisher, withFilter(undefined, { publisher })]),
  );
  const [keys] = await index.read<[Record<string, number | null>]>({
    sql: `SELECT json_group_object(wanted.key,
        (SELECT rowid FROM postings WHERE postings MATCH wanted.value ORDER BY rowid DESC LIMIT 1))
      FROM json_each(?) AS wanted`,
    params: [JSON.stringify(expressions)],
  });
  return new Map(Object.entries(keys).flatMap(([name, key]) => (key === null ? [] : [[name, keyToInstant(key)]])));
}
