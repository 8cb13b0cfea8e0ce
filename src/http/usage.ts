import type { Use } from "../mcp/server.ts";
import { DAY_MS, dayOf } from "../wire/dates.ts";

export interface Tally {
  ok: number;
  failed: number;
}

/** By UTC date, then by the manifest's name for a tool or resource. Nothing else about a request is kept (§12). */
export type UsageCounts = Record<string, Record<string, Tally>>;

export interface UsageStore {
  add(counts: UsageCounts): Promise<void>;
  read(): Promise<UsageCounts>;
}

export interface Usage {
  record(use: Use): void;
  /** Hands the store what has been recorded. Never fails: what the store refuses is kept for the next time. */
  flush(): Promise<void>;
  counts(): Promise<UsageCounts>;
}

export function addCounts(into: UsageCounts, more: UsageCounts): UsageCounts {
  for (const [date, names] of Object.entries(more)) {
    for (const [name, { ok, failed }] of Object.entries(names)) {
      const tally = tallyIn(into, date, name);
      tally.ok += ok;
      tally.failed += failed;
    }
  }
  return into;
}

export function memoryUsageStore(): UsageStore {
  const counts: UsageCounts = {};
  return { add: async (more) => void addCounts(counts, more), read: async () => addCounts({}, counts) };
}

export function createUsage(store: UsageStore, now: () => number, reportFailure: (error: unknown) => void): Usage {
  let pending: UsageCounts = {};
  let day = { date: "", number: Number.NaN };

  async function flush(): Promise<void> {
    const counts = pending;
    if (Object.keys(counts).length === 0) return;
    pending = {};
    try {
      await store.add(counts);
    } catch (error) {
      addCounts(pending, counts);
      reportFailure(error);
    }
  }

  return {
    record: ({ name, ok }) => {
      const number = Math.floor(now() / DAY_MS);
      if (number !== day.number) day = { date: dayOf(number * DAY_MS), number };
      tallyIn(pending, day.date, name)[ok ? "ok" : "failed"]++;
    },
    flush,
    counts: async () => {
      await flush();
      const stored = await store.read().catch((error) => {
        reportFailure(error);
        return {};
      });
      return addCounts(stored, pending);
    },
  };
}

function tallyIn(counts: UsageCounts, date: string, name: string): Tally {
  counts[date] ??= {};
  if (!Object.hasOwn(counts[date], name)) counts[date][name] = { ok: 0, failed: 0 };
  return counts[date][name] as Tally;
}
