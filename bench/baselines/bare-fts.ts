// The baseline for a search of the whole archive: FTS5 by itself, with its own tokenizer and ranking.

import { join } from "node:path";
import Sqlite from "libsql";
import { createTempDir } from "../../scripts/support/temp-dir.ts";
import type { WireFile } from "../support/wires.ts";

/** Returns a function that finds the best 50 stories with any of a query's words, as the server's search also may. */
export function createBareSearch(wires: Iterable<WireFile>): (query: string) => unknown[] {
  const database = new Sqlite(join(createTempDir(), "bare.sqlite"));
  database.exec("CREATE VIRTUAL TABLE stories USING fts5(headline, summary, content='', tokenize='porter unicode61')");
  const insert = database.prepare("INSERT INTO stories SELECT value->>0, value->>1 FROM json_each(?)");
  database.exec("BEGIN");
  for (const { stories } of wires) {
    insert.run([JSON.stringify(stories.map(({ headline, summary_medium }) => [headline, summary_medium ?? ""]))]);
  }
  database.exec("INSERT INTO stories (stories) VALUES ('optimize'); COMMIT");
  const select = database.prepare("SELECT rowid FROM stories WHERE stories MATCH ? ORDER BY rank LIMIT 50").raw();
  return (query) => select.all([query.replaceAll(" ", " OR ")]);
}
