// The wire as an isolate sees it: what the cron run stored in the index. A request refreshes it only when nothing is
// stored yet, or in the background when the cron has missed a turn.

import { waitUntil } from "cloudflare:workers";
import type { PublishedWire } from "../../domain/published-wire.ts";
import type { Wire } from "../../domain/wire.ts";
import { createSampleArchive, describeIndexFailure } from "../../ingest/refresh-job.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { createErrorReporter } from "../../lib/log.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import { createArchive } from "../../storage/archive/archive.ts";
import { IndexError } from "../../storage/index/database.ts";
import { type IndexReader, readIndex } from "../../storage/index/index-reader.ts";
import { readState, saveState } from "../../storage/index/state.ts";
import type { Failure, LiveWire, Snapshot } from "../../storage/snapshot.ts";
import { withLease } from "./d1.ts";
import {
  type RunOptions,
  runStoredRefresh,
  STATE,
  type Status,
  type StoredFacts,
  type StoredRefreshOptions,
} from "./stored-refresh.ts";

export interface StoredWireOptions extends StoredRefreshOptions {
  readonly d1: D1Database | undefined;
  readonly windowDays: number;
  readonly onIndexCreated: () => Promise<void>;
}

interface Held {
  readonly status: Status | undefined;
  readonly snapshot: Snapshot | undefined;
  readonly hash: string | undefined;
}

/** The cron's period. A source that falls due before the next run is read in this one. */
const CRON_MS = 300_000;
const CRON_RUN = { earlyMs: CRON_MS, maxSteps: 5, leaseMs: CRON_MS - 20_000 };
/** Cloudflare ends a request's background work after this long, and its promise then never settles. */
const ABANDONED_MS = 30_000;
const REQUEST_RUN = { earlyMs: 0, maxSteps: 1, leaseMs: ABANDONED_MS };
/** How long a request with nothing to serve waits for another invocation's refresh. */
const MAX_WAIT_MS = 20_000;
const WAIT_POLL_MS = 500;
const RETRY_MS = 1000;

export function createStoredWire(options: StoredWireOptions): LiveWire & { refresh(): Promise<void> } {
  const { d1, database, sources, store, windowDays, now, log } = options;
  /** How long an isolate serves what it holds before it looks at the index again. */
  const holdMs = Math.min(...sources.map((source) => source.refreshSeconds)) * 1000;
  let held: Held | undefined;
  let heldUntil = 0;
  /** A failure that could not be stored, as when the index itself is down. */
  let failure: Failure | undefined;
  let isDamaged = false;

  function recordFailure(error: unknown): void {
    failure = describeIndexFailure(getErrorMessage(error), now());
    isDamaged ||= error instanceof IndexError && error.kind === "damaged";
    log("warn", "storage_failed", { message: failure.message });
  }

  function createSnapshot(index: IndexReader, { hash: _, ...facts }: StoredFacts): Snapshot {
    let today: PublishedWire | undefined;
    const day = async (date: string): Promise<Wire | undefined> => {
      if (!facts.dates.includes(date)) return undefined;
      const sample = facts.current.origin === "sample" && sources.find(({ origin }) => origin === "sample");
      return (sample ? await createSampleArchive(await sample.read(), now) : createArchive(store, now)).find(date);
    };
    return {
      ...facts,
      index,
      windowDays,
      day,
      today: async () => {
        today ??= JSON.parse((await readState(index, [STATE.today]))[0] ?? "null");
        if (!today) throw new IndexError("damaged", "the current wire is missing from it");
        return today;
      },
    };
  }

  async function load(attemptsLeft = 3): Promise<void> {
    try {
      const index = await readIndex(database);
      const [status, facts] = (index ? await readState(index, [STATE.status, STATE.served]) : []).map(
        (json) => json && JSON.parse(json),
      ) as [Status?, StoredFacts?];
      const isSame = index?.revision === held?.snapshot?.index.revision;
      held = {
        status,
        hash: facts?.hash,
        snapshot: isSame ? held?.snapshot : index && facts && createSnapshot(index, facts),
      };
      failure = undefined;
    } catch (error) {
      if (error instanceof IndexError && error.kind === "changed" && attemptsLeft > 1) return load(attemptsLeft - 1);
      recordFailure(error);
    }
    const untilDue = Math.max((held?.status?.dueAt ?? 0) - now(), RETRY_MS);
    heldUntil = now() + Math.min(holdMs, held?.snapshot && !failure ? holdMs : untilDue);
  }

  /** Stores a refresh's failure where every isolate's /health will find it, if the index can still be written. */
  async function storeFailure(stored: Failure): Promise<void> {
    const status: Status = { refreshedAt: formatInstant(now()), failures: [stored], dueAt: now() };
    await database.write(saveState(STATE.status, JSON.stringify(status))).catch(() => undefined);
  }

  /** Returns false if another invocation is refreshing. */
  async function refresh(run: Omit<RunOptions, "isDamaged"> & { leaseMs: number }): Promise<boolean> {
    let hasRun = true;
    try {
      const isNewIndex = await withLease(d1, now(), run.leaseMs, () => {
        const mustRebuild = isDamaged;
        isDamaged = false;
        return runStoredRefresh(options, { ...run, isDamaged: mustRebuild }).catch((error) =>
          error instanceof IndexError && error.kind === "damaged" && !mustRebuild
            ? runStoredRefresh(options, { ...run, isDamaged: true })
            : Promise.reject(error),
        );
      });
      hasRun = isNewIndex !== undefined;
      // Whoever holds the lease may be repairing the damage. If not, the next request meets it again.
      isDamaged = false;
      if (isNewIndex) await options.onIndexCreated().catch(createErrorReporter(log));
      await load();
    } catch (error) {
      const refreshFailure = describeIndexFailure(getErrorMessage(error), now());
      await storeFailure(refreshFailure);
      await load();
      recordFailure(error);
    }
    return hasRun;
  }

  const refreshForRequest = shareRun(now, async () => {
    for (
      let waited = 0;
      !(await refresh(REQUEST_RUN)) && !held?.status && !held?.snapshot && waited < MAX_WAIT_MS;
      waited += WAIT_POLL_MS
    ) {
      await scheduler.wait(WAIT_POLL_MS);
      await load();
      if (held?.snapshot) return;
    }
  });
  const reload = shareRun(now, async () => {
    await load();
    const dueAt = held?.status?.dueAt ?? 0;
    if (isDamaged || (!held?.snapshot && now() >= dueAt)) await refreshForRequest.start();
    else if (now() > dueAt + holdMs) void refreshForRequest.start();
  });

  async function snapshot(): Promise<Snapshot | undefined> {
    if (now() >= heldUntil) await reload.start();
    else if (!held?.snapshot) await reload.running();
    return held?.snapshot;
  }

  return {
    snapshot,
    recover: async (failed, error) => {
      if (held?.snapshot !== failed) return;
      if (error.kind !== "changed") recordFailure(error);
      if (error.kind !== "unavailable") await reload.start();
    },
    refreshState: () => ({
      refreshedAt: held?.status?.refreshedAt,
      failures: [
        ...(failure ? [failure] : []),
        ...(held?.status?.failures.filter(({ message }) => message !== failure?.message) ?? []),
      ],
    }),
    // A request may not write to another's stream, so each listener watches from its own.
    onChange: (listener) => {
      let seen = held?.hash;
      const watch = setInterval(async () => {
        await snapshot();
        if (seen && held?.hash && held.hash !== seen) listener();
        seen = held?.hash ?? seen;
      }, holdMs);
      return () => clearInterval(watch);
    },
    refresh: async () => void (await refresh(CRON_RUN)),
  };
}

/** Shares one run of `work` among the requests that need it at the same time. It outlives the request that began it. */
function shareRun(
  now: () => number,
  work: () => Promise<void>,
): { start(): Promise<void>; running(): Promise<void> | undefined } {
  let current: { work: Promise<void>; since: number } | undefined;
  const running = (): Promise<void> | undefined =>
    current && now() - current.since <= ABANDONED_MS ? current.work : undefined;
  return {
    running,
    start: () => {
      const shared = running();
      if (shared) return shared;
      const started = work().finally(() => {
        current = undefined;
      });
      current = { work: started, since: now() };
      waitUntil(started);
      return started;
    },
  };
}
