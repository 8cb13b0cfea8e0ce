// The wire as an isolate sees it: what the cron run stored in the index. A request refreshes it only when nothing is
// stored yet, or in the background when the cron has missed a turn.

import { waitUntil } from "cloudflare:workers";
import type { PublishedWire } from "../../domain/published-wire.ts";
import type { Wire } from "../../domain/wire.ts";
import { NoWireError } from "../../handlers/errors.ts";
import { createSampleArchive, describeIndexFailure } from "../../ingest/refresh-job.ts";
import type { Source } from "../../ingest/sources/source.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { createErrorReporter, type Log } from "../../lib/log.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import { createArchive, describeArchiveFailure } from "../../storage/archive/archive.ts";
import { DayFormatError } from "../../storage/archive/day-format.ts";
import { type Database, IndexError } from "../../storage/index/database.ts";
import type { IndexReader } from "../../storage/index/index-reader.ts";
import type { Failure, LiveWire, Snapshot } from "../../storage/snapshot.ts";
import type { FailedRefresh, FailureLog } from "./failure-log.ts";
import type { KvArchiveStore } from "./kv-archive.ts";
import { acquireLease, isLeaseLost, type Lease } from "./lease.ts";
import {
  ArchiveWriteError,
  type RunOptions,
  readServed,
  readValues,
  runStoredRefresh,
  STATE,
  type Status,
  type StoredFacts,
} from "./stored-refresh.ts";

export interface StoredWireOptions {
  /** Each refresh gets new sources, because an invocation that is ended would leave theirs in mid-download. */
  readonly createSources: () => readonly Source[];
  readonly store: KvArchiveStore;
  readonly database: Database;
  readonly failureLog: FailureLog;
  readonly windowDays: number;
  readonly now: () => number;
  readonly log: Log;
}

export interface StoredWire extends LiveWire {
  /** The cron run. */
  refresh(): Promise<void>;
  /** Reads the storage again, so that `refreshState` has what other isolates found. */
  check(): Promise<void>;
}

interface Held {
  readonly status: Status | undefined;
  readonly snapshot: Snapshot | undefined;
  readonly hash: string | undefined;
}

/** The cron's period. A source that falls due before the next run is read in this one. */
const CRON_MS = 300_000;
/** Three steps of a rebuild take up to half of a cron run's 30 s of CPU. */
const CRON_RUN = { earlyMs: CRON_MS, maxSteps: 3, leaseMs: 120_000 };
/** Cloudflare ends a request's background work after this long, and its promise then never settles. */
const ABANDONED_MS = 30_000;
const REQUEST_RUN = { earlyMs: 0, maxSteps: 1, leaseMs: ABANDONED_MS };
/** How long an isolate serves what it holds before it looks at the index again. */
const MAX_HOLD_MS = 60_000;
/** How long a request with nothing to serve waits for another invocation's refresh. */
const MAX_WAIT_MS = 20_000;
const WAIT_POLL_MS = 500;
const RETRY_MS = 1000;
const UNFINISHED = "refresh: the last run was ended before it finished. It may have passed the plan's CPU limit.";

export function createStoredWire(options: StoredWireOptions): StoredWire {
  const { createSources, database, store, failureLog, windowDays, now, log } = options;
  const sources = createSources();
  const periodMs = Math.min(CRON_MS, ...sources.map((source) => source.refreshSeconds * 1000));
  const holdMs = Math.min(periodMs, MAX_HOLD_MS);
  let held: Held | undefined;
  let [heldUntil, checkedUntil] = [0, 0];
  /** What this isolate's last read of each store ran into. */
  const readFailures = new Map<"index" | "archive", { failure: Failure; until: number }>();
  let isDamaged = false;

  function recordReadFailure(part: "index" | "archive", failure: Failure): void {
    readFailures.set(part, { failure, until: now() + CRON_MS });
    log("warn", "storage_failed", { message: failure.message });
  }

  function recordIndexError(error: unknown): void {
    isDamaged ||= isDamage(error);
    recordReadFailure("index", describeIndexFailure(getErrorMessage(error), now()));
  }

  /** The last refresh, if it failed as a whole. */
  function getFailedRefresh(): FailedRefresh | undefined {
    const failed = failureLog.last();
    return failed && failed.time > (held?.status?.finishedAt ?? 0) ? failed : undefined;
  }

  async function readDay(date: string): Promise<Wire | undefined> {
    try {
      const wire = await createArchive(store, now).read(date);
      readFailures.delete("archive");
      return wire;
    } catch (error) {
      if (error instanceof DayFormatError) return undefined;
      const failure = describeArchiveFailure(store, `cannot read ${date}: ${getErrorMessage(error)}`, now());
      recordReadFailure("archive", failure);
      throw new NoWireError(`That day cannot be read just now (${failure.publicMessage}). Try again in a minute.`);
    }
  }

  function createSnapshot(index: IndexReader, { hash: _, ...facts }: StoredFacts): Snapshot {
    let today: PublishedWire | undefined;
    return {
      ...facts,
      index,
      windowDays,
      day: async (date) => {
        if (!facts.dates.includes(date)) return undefined;
        const sample = facts.current.origin === "sample" && sources.find(({ origin }) => origin === "sample");
        return sample ? (await createSampleArchive(await sample.read(), now)).find(date) : readDay(date);
      },
      today: async () => {
        today ??= (await readValues<[PublishedWire?]>(index, [STATE.today]))[0];
        if (!today) throw new IndexError("damaged", "the current wire is missing from it");
        return today;
      },
    };
  }

  async function load(): Promise<void> {
    try {
      const { index, status, facts } = await readServed(database);
      const isSame = index?.revision === held?.snapshot?.index.revision;
      held = {
        status,
        hash: facts?.hash,
        snapshot: isSame ? held?.snapshot : index && facts && createSnapshot(index, facts),
      };
      readFailures.delete("index");
    } catch (error) {
      recordIndexError(error);
    }
    const untilDue = Math.max((held?.status?.dueAt ?? 0) - now(), RETRY_MS);
    heldUntil = now() + Math.min(holdMs, held?.snapshot && !readFailures.has("index") ? holdMs : untilDue);
  }

  async function saveFailure(failure: Failure): Promise<void> {
    log("warn", "storage_failed", { message: failure.message });
    // The clock stands still between I/O, so a failure must not share its time with the refresh before it.
    await failureLog.save({ time: Math.max(now(), (held?.status?.finishedAt ?? 0) + 1), failure });
  }

  async function refreshWith(lease: Lease, run: RunOptions, mustRebuild: boolean): Promise<void> {
    try {
      await runStoredRefresh({ sources: createSources(), store, lease, now, log }, run, mustRebuild);
    } catch (error) {
      if (mustRebuild || !isDamage(error)) throw error;
      await refreshWith(lease, run, true);
    }
  }

  /** Returns false if another invocation is refreshing. Never throws. */
  async function refresh(run: RunOptions & { leaseMs: number }): Promise<boolean> {
    // Whoever holds the lease may be repairing the damage. If not, the next request meets it again.
    const mustRebuild = isDamaged;
    isDamaged = false;
    let lease: Lease | undefined;
    try {
      lease = await acquireLease(database, now, run.leaseMs);
      if (!lease) return false;
      // Saved now, because this run may be ended in the same way.
      if (lease.wasAbandoned)
        await saveFailure({ at: formatInstant(now()), message: UNFINISHED, publicMessage: UNFINISHED });
      await refreshWith(lease, run, mustRebuild);
      await store.deletePreparedValues().catch(createErrorReporter(log));
    } catch (error) {
      if (isLeaseLost(error)) return false;
      const cause = getErrorMessage(error);
      await saveFailure(
        error instanceof ArchiveWriteError
          ? describeArchiveFailure(store, cause, now())
          : describeIndexFailure(cause, now()),
      );
    } finally {
      await lease?.release();
    }
    await load();
    return true;
  }

  const refreshForRequest = shareRun(now, async () => {
    // While refreshes fail, requests must not ask the sources more often than the cron would.
    await failureLog.load();
    const pauseMs = held?.snapshot ? periodMs : Math.min(periodMs, ABANDONED_MS);
    if (now() < (getFailedRefresh()?.time ?? 0) + pauseMs) return;
    for (let waited = 0; !(await refresh(REQUEST_RUN)) && waited < MAX_WAIT_MS; waited += WAIT_POLL_MS) {
      await load();
      if (held?.snapshot || held?.status) return;
      await scheduler.wait(WAIT_POLL_MS);
    }
  });
  const reload = shareRun(now, async () => {
    await load();
    const dueAt = held?.status?.dueAt ?? 0;
    if (isDamaged || (!held?.snapshot && now() >= dueAt)) await refreshForRequest.start();
    else if (now() > dueAt + periodMs) void refreshForRequest.start();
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
      if (error.kind !== "changed") recordIndexError(error);
      if (error.kind !== "unavailable") await reload.start();
    },
    refreshState: () => {
      const failures = [
        ...[...readFailures.values()].flatMap(({ failure, until }) => (now() < until ? failure : [])),
        ...[getFailedRefresh()?.failure ?? []].flat(),
        ...(held?.status?.failures ?? []),
      ];
      return {
        refreshedAt: held?.status?.refreshedAt,
        failures: [...new Map(failures.map((failure) => [failure.message, failure])).values()],
      };
    },
    check: async () => {
      if (now() < checkedUntil) return;
      checkedUntil = now() + Math.min(holdMs, RETRY_MS);
      await Promise.all([failureLog.load(), reload.start()]);
    },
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

function isDamage(error: unknown): boolean {
  return error instanceof IndexError && error.kind === "damaged";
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
