import { waitUntil } from "cloudflare:workers";
import { createErrorReporter, type Log } from "../../lib/log.ts";
import type { LiveWire, Snapshot } from "../../storage/snapshot.ts";
import type { Status, WireStorage } from "./kv-storage.ts";
import type { RefreshJob } from "./refresh-job.ts";
import { loadStoredSnapshot } from "./stored-snapshot.ts";

/** The cron's period. A source that falls due before the next run is read in this one. */
const CRON_MS = 300_000;
/** Cloudflare ends background work after this long, and its promise then never settles. */
const ABANDONED_MS = 30_000;

export interface StoredWireOptions {
  readonly storage: WireStorage;
  readonly refreshJob: RefreshJob;
  /** How long an isolate serves what it holds before it looks at storage again. */
  readonly holdSeconds: number;
  readonly now: () => number;
  readonly log: Log;
}

/**
 * The wire as an isolate sees it: what the cron run stored. A request refreshes it only when nothing is stored yet, or
 * in the background when the cron has missed a turn.
 */
export function createStoredWire({
  storage,
  refreshJob,
  holdSeconds,
  now,
  log,
}: StoredWireOptions): LiveWire & { refresh(): Promise<void> } {
  const holdMs = holdSeconds * 1000;
  let held: { status: Status; snapshot: Snapshot | undefined } | undefined;
  let heldUntil = 0;

  async function adopt(status: Status, built?: Snapshot): Promise<void> {
    const isChanged = status.version !== undefined && status.version !== held?.status.version;
    const loaded = built ?? (isChanged ? await loadStoredSnapshot(storage, status.version ?? "") : held?.snapshot);
    if (loaded || !held?.snapshot)
      held = { status: loaded ? status : { ...status, version: undefined }, snapshot: loaded };
    heldUntil = now() + (held?.snapshot ? holdMs : Math.min(holdMs, Math.max(status.dueAt - now(), 1000)));
  }

  async function refresh(earlyMs: number): Promise<void> {
    const { status, snapshot } = await refreshJob(earlyMs);
    await adopt(status, snapshot);
  }

  function oneAtATime(work: () => Promise<void>): () => Promise<void> {
    let running: { work: Promise<void>; since: number } | undefined;
    return () => {
      if (!running || now() - running.since > ABANDONED_MS) {
        const done = (): void => {
          running = undefined;
        };
        running = { work: work().catch(createErrorReporter(log)).then(done), since: now() };
        waitUntil(running.work);
      }
      return running.work;
    };
  }

  const refreshOnce = oneAtATime(() => refresh(0));
  const reload = oneAtATime(async () => {
    heldUntil = now() + Math.min(holdMs, ABANDONED_MS);
    const status = await storage.get("status").catch(createErrorReporter(log));
    // KV may answer with a value from before this isolate's own refresh.
    if (status && (status.refreshedAt ?? "") >= (held?.status.refreshedAt ?? "")) await adopt(status);
    if (!held?.snapshot) await refreshOnce();
    else if (now() > held.status.dueAt + holdMs || held.status.version === undefined) void refreshOnce();
  });
  let reloading = Promise.resolve();

  async function snapshot(): Promise<Snapshot | undefined> {
    if (now() >= heldUntil) reloading = reload();
    else if (held?.snapshot) return held.snapshot;
    await reloading;
    return held?.snapshot;
  }

  return {
    snapshot,
    refreshState: () => held?.status ?? { refreshedAt: undefined, failures: [] },
    // A request may not write to another's stream, so each listener watches from its own.
    onChange: (listener) => {
      let seen = held?.snapshot;
      const watch = setInterval(async () => {
        const [before, latest] = [seen, await snapshot()];
        seen = latest;
        if (before && latest !== before) listener();
      }, holdMs);
      return () => clearInterval(watch);
    },
    refresh: () => refresh(CRON_MS),
  };
}
