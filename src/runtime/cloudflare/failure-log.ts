// The last refresh that failed as a whole. It is kept in KV, so that every isolate can report that D1 is failing.

import type { Failure } from "../../storage/snapshot.ts";

export interface FailedRefresh {
  /** It counts until a refresh that finishes at this time or later. */
  readonly time: number;
  readonly failure: Failure;
}

/** Neither method throws. While KV fails, each isolate knows only its own failures. */
export interface FailureLog {
  last(): FailedRefresh | undefined;
  load(): Promise<void>;
  save(failed: FailedRefresh): Promise<void>;
}

/** A failure that lasts is saved again by each cron run. */
const EXPIRY_SECONDS = 86_400;

export function createFailureLog(kv: KVNamespace, prefix: string): FailureLog {
  const key = `${prefix}/failed-refresh`;
  let last: FailedRefresh | undefined;
  return {
    last: () => last,
    load: async () => {
      const stored = await kv.get<FailedRefresh>(key, "json").catch(() => null);
      if (stored?.failure && stored.time > (last?.time ?? 0)) last = stored;
    },
    save: async (failed) => {
      last = failed;
      await kv.put(key, JSON.stringify(failed), { expirationTtl: EXPIRY_SECONDS }).catch(() => {});
    },
  };
}
