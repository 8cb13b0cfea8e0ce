// The index's driver on Workers, and the lease that lets only one refresh write at a time.

import { type Database, type Statement, toIndexError } from "../../storage/index/database.ts";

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

/**
 * Runs `work` unless another invocation holds the lease, and then returns undefined. The lease expires after
 * `durationMs`, because an invocation can be ended without warning.
 */
export async function withLease<Result>(
  d1: D1Database | undefined,
  now: number,
  durationMs: number,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  const holder = crypto.randomUUID();
  const [, taken] = await runBatch(d1, [
    { sql: "CREATE TABLE IF NOT EXISTS lease (id INTEGER PRIMARY KEY, holder TEXT, expires_at REAL)" },
    {
      sql: `INSERT INTO lease VALUES (1, ?1, ?2)
        ON CONFLICT DO UPDATE SET holder = ?1, expires_at = ?2 WHERE expires_at <= ?3 RETURNING holder`,
      params: [holder, now + durationMs, now],
    },
  ]).catch((error) => Promise.reject(toIndexError(error)));
  if (!taken?.results.length) return undefined;
  try {
    return await work();
  } finally {
    await runBatch(d1, [{ sql: "DELETE FROM lease WHERE holder = ?", params: [holder] }]).catch(() => undefined);
  }
}

/** A batch is one transaction and one round trip. */
async function runBatch(d1: D1Database | undefined, statements: readonly Statement[]): Promise<D1Result<object>[]> {
  if (!d1) throw new Error(MISSING_BINDING);
  return d1.batch<object>(statements.map(({ sql, params = [] }) => d1.prepare(sql).bind(...params)));
}
