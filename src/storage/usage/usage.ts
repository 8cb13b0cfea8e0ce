// Counts tool calls and resource reads by day, and saves the counts in batches.

import { DAY_MS, formatDate, formatInstant } from "../../lib/dates/dates.ts";
import type { Log } from "../../lib/log.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import type { Failure } from "../snapshot.ts";

/** One `tools/call` or `resources/read`. `name` is always the manifest's, never one that a caller made up. */
export interface UsageEvent {
  readonly name: string;
  readonly ok: boolean;
}

export interface CallCounts {
  ok: number;
  failed: number;
}

/** By UTC date, then by the manifest's name for a tool or resource. Nothing else about a request is kept (§12). */
export type UsageCounts = Record<string, Record<string, CallCounts>>;

export interface UsageStore {
  add(counts: UsageCounts): Promise<void>;
  read(): Promise<UsageCounts>;
}

export interface UsageRecorder {
  record(event: UsageEvent): void;
  /** Hands the store what has been recorded. Never fails: what the store refuses is kept for the next time. */
  flush(): Promise<void>;
  counts(): Promise<UsageCounts>;
}

export function addCounts(into: UsageCounts, more: UsageCounts): UsageCounts {
  for (const [date, names] of Object.entries(more)) {
    for (const [name, { ok, failed }] of Object.entries(names)) {
      const calls = getOrCreateCounts(into, date, name);
      calls.ok += ok;
      calls.failed += failed;
    }
  }
  return into;
}

export function createMemoryUsageStore(): UsageStore {
  const counts: UsageCounts = {};
  return { add: async (more) => void addCounts(counts, more), read: async () => addCounts({}, counts) };
}

export function createUsageRecorder(
  store: UsageStore,
  now: () => number,
  reportFailure: (error: unknown) => void,
): UsageRecorder {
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
      if (number !== day.number) day = { date: formatDate(number * DAY_MS), number };
      getOrCreateCounts(pending, day.date, name)[ok ? "ok" : "failed"]++;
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

function getOrCreateCounts(counts: UsageCounts, date: string, name: string): CallCounts {
  counts[date] ??= {};
  if (!Object.hasOwn(counts[date], name)) counts[date][name] = { ok: 0, failed: 0 };
  return counts[date][name] as CallCounts;
}

const USAGE_FLUSH_MS = 500;

export interface AutoFlushRecorder extends UsageRecorder {
  /** Why the counts could not be read or saved, until they are saved again. */
  failure(): Failure | undefined;
}

/** Usage that saves itself shortly after a call, one write at a time. A failure that lasts is logged once. */
export function createAutoFlushRecorder(store: UsageStore, now: () => number, log: Log): AutoFlushRecorder {
  let failure: Failure | undefined;
  const add = async (counts: UsageCounts): Promise<void> => {
    await store.add(counts);
    failure = undefined;
  };
  const usage = createUsageRecorder({ add, read: () => store.read() }, now, (error) => {
    const message = getErrorMessage(error);
    if (message !== failure?.message) log("warn", "usage_not_saved", { message });
    // A caller's store may put an address or a password in its errors.
    failure = { at: formatInstant(now()), message, publicMessage: "usage: the counts cannot be saved" };
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving = Promise.resolve();
  const flush = (): Promise<void> => {
    if (timer) clearTimeout(timer);
    timer = undefined;
    saving = saving.then(usage.flush);
    return saving;
  };
  return {
    record: (event) => {
      usage.record(event);
      timer ??= setTimeout(flush, USAGE_FLUSH_MS);
    },
    flush,
    counts: () => flush().then(usage.counts),
    failure: () => failure,
  };
}
