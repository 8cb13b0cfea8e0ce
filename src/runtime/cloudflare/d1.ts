// The index's driver on Workers.

import type { Database, Statement } from "../../storage/index/database.ts";

const MISSING_BINDING = 'the D1 binding is missing: add "d1_databases": [{ "binding": "INDEX" }] to wrangler.jsonc';

export function createD1Database(d1: D1Database | undefined, version: string): Database {
  return {
    version,
    read: async (statements) =>
      (await runBatch(d1, statements)).map(({ results }) => {
        const value = Object.values(results[0] ?? {})[0] ?? null;
        return typeof value === "string" ? JSON.parse(value) : value;
      }),
    write: async (statements) => void (await runBatch(d1, statements)),
  };
}

/** A batch is one transaction and one round trip. */
async function runBatch(d1: D1Database | undefined, statements: readonly Statement[]): Promise<D1Result<object>[]> {
  if (!d1) throw new Error(MISSING_BINDING);
  return d1.batch<object>(statements.map(({ sql, params = [] }) => d1.prepare(sql).bind(...params)));
}
