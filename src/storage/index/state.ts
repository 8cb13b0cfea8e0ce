// JSON values that one refresh keeps for the next. They are saved in the same transaction as the stories.

import type { Statement } from "./database.ts";
import type { IndexReader } from "./index-reader.ts";

/** D1 allows 2 MB in a row. A character takes up to three bytes, and is escaped again when it is read. */
const MAX_PART_CHARS = 500_000;

/** Reads values as JSON text, by name. A name that was never saved gives undefined. */
export async function readState(index: IndexReader, names: readonly string[]): Promise<(string | undefined)[]> {
  // One part for each query, because a value that D1 returns is limited like a row.
  const readParts = (wanted: readonly (readonly [string, number])[]): Promise<([string, number] | null)[]> =>
    index.read(
      ...wanted.map((params) => ({
        sql: "SELECT json_array(text, (SELECT count(*) FROM state WHERE name = ?1)) FROM state WHERE name = ?1 AND part = ?2",
        params,
      })),
    );
  const firstParts = await readParts(names.map((name) => [name, 0]));
  return Promise.all(
    firstParts.map(async (first, position) => {
      if (!first) return undefined;
      const rest = await readParts(
        Array.from({ length: first[1] - 1 }, (_, part) => [names[position] as string, part + 1]),
      );
      return [first, ...rest].map((part) => part?.[0]).join("");
    }),
  );
}

export function saveState(name: string, json: string): Statement[] {
  return [
    { sql: "DELETE FROM state WHERE name = ?", params: [name] },
    ...split(json).map((text, part) => ({ sql: "INSERT INTO state VALUES (?, ?, ?)", params: [name, part, text] })),
  ];
}

function split(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length; start += parts.at(-1)?.length ?? 0) {
    // A part must not end in half of a surrogate pair.
    parts.push(text.slice(start, start + MAX_PART_CHARS).replace(/[\ud800-\udbff]$/, ""));
  }
  return parts;
}
