// The lease that lets only one refresh write at a time. It is a row in D1, because KV has no atomic update.

import { getErrorMessage } from "../../lib/text/text.ts";
import type { Database, Statement } from "../../storage/index/database.ts";

export interface Lease {
  /** Whether the last holder was ended before it finished, as Cloudflare ends an invocation that passes a limit. */
  readonly wasAbandoned: boolean;
  /** Each of its writes also renews the lease, and fails if another invocation has taken it. */
  readonly database: Database;
  /** Throws if another invocation has taken it. */
  renew(): Promise<void>;
  /** Never throws: a lease that cannot be released expires. */
  release(): Promise<void>;
}

/** The lease expired and another invocation took it, so this one must stop. Nothing is wrong with the storage. */
export function isLeaseLost(error: unknown): boolean {
  return getErrorMessage(error).includes("NOT NULL constraint failed: lease.holder");
}

/** Returns undefined if another invocation holds the lease. It expires `durationMs` after its last renewal. */
export async function acquireLease(
  database: Database,
  now: () => number,
  durationMs: number,
): Promise<Lease | undefined> {
  const holder = crypto.randomUUID();
  // `expires_at` is 0 once the lease is released.
  const [, lastExpiry, isAcquired] = await database.read([
    { sql: "CREATE TABLE IF NOT EXISTS lease (id INTEGER PRIMARY KEY, holder TEXT NOT NULL, expires_at REAL)" },
    { sql: "SELECT expires_at FROM lease" },
    {
      sql: `INSERT INTO lease VALUES (1, ?1, ?2)
        ON CONFLICT DO UPDATE SET holder = ?1, expires_at = ?2 WHERE expires_at <= ?3 RETURNING 1`,
      params: [holder, now() + durationMs, now()],
    },
  ]);
  if (!isAcquired) return undefined;
  const write = (statements: readonly Statement[]): Promise<void> =>
    database.write([
      {
        sql: "UPDATE lease SET holder = CASE holder WHEN ? THEN holder END, expires_at = ?",
        params: [holder, now() + durationMs],
      },
      ...statements,
    ]);
  return {
    wasAbandoned: Boolean(lastExpiry),
    database: { ...database, write },
    renew: () => write([]),
    release: () =>
      database.write([{ sql: "UPDATE lease SET expires_at = 0 WHERE holder = ?", params: [holder] }]).catch(() => {}),
  };
}
