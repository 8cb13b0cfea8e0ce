// Keeps a long-running process's snapshot fresh: one refresh at a time, in the background.

import { groupEvents } from "../analysis/events/cluster.ts";
import { type PublishedWire, publishWire } from "../domain/published-wire.ts";
import type { Wire } from "../domain/wire.ts";
import { addDays, formatInstant } from "../lib/dates/dates.ts";
import type { Log } from "../lib/log.ts";
import { getErrorMessage } from "../lib/text/text.ts";
import { runInSlices } from "../lib/time-slicing.ts";
import { IndexError } from "../storage/index/database.ts";
import { mergeSegments, readIndex } from "../storage/index/index-reader.ts";
import type { Failure, LiveWire, RefreshState, Snapshot } from "../storage/snapshot.ts";
import { describeIndexFailure, type RefreshJob, type Served } from "./refresh-job.ts";
import type { Selection } from "./select-source.ts";

const RETRY_AFTER_ERROR_MS = 30_000;
const MAX_TIMER_MS = 3_600_000;
const WITHHELD_LOGGED = 5;
/** The first requests wait until the default period is indexed, but for no more steps than this. */
const MAX_STEPS_AWAITED = 4;

export interface RefreshingWire extends LiveWire {
  /** Refreshes on a timer too, so that the archive and open streams keep up while nobody asks. */
  startTimer(): void;
  /** Refreshes until the whole archive is indexed or a refresh fails. With `rebuild`, it starts from an empty index. */
  finishIndex(onStep: (snapshot: Snapshot) => void, rebuild?: boolean): Promise<void>;
  /** Stops refreshing, until the next request. */
  close(): void;
}

export function createLiveWire(job: RefreshJob, windowDays: number, now: () => number, log: Log): RefreshingWire {
  let held: { served: Served; snapshot: Snapshot } | undefined;
  let state: RefreshState = { refreshedAt: undefined, failures: [] };
  let dueAt = 0;
  let running: Promise<void> | undefined;
  /** The part of a refresh that changes the index. */
  let updating: Promise<unknown> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [isTimed, isClosed, isDamaged, isBuilding] = [false, false, false, false];
  const listeners = new Set<() => void>();
  const published = new WeakMap<Wire, Promise<PublishedWire>>();

  function hold(served: Served): void {
    const { wire, facts, index, archive } = served;
    const before = held?.served;
    const isSameWire = before?.wire === wire && JSON.stringify(before.facts) === JSON.stringify(facts);
    if (isSameWire && before.index.revision === index.revision) return;
    const today = (): Promise<PublishedWire> => {
      const result = published.get(wire) ?? runInSlices(publishWire(wire, groupEvents));
      published.set(wire, result);
      return result;
    };
    const day = async (date: string): Promise<Wire | undefined> =>
      facts.dates.includes(date) ? archive.find(date) : undefined;
    held = { served, snapshot: { ...facts, index, windowDays, today, day } };
    if (before?.wire !== wire) {
      const { date, origin, stories, withheld } = wire;
      const examples = withheld.slice(0, WITHHELD_LOGGED).map(({ detail }) => detail);
      log("info", "wire_loaded", { date, origin, stories: stories.length, withheld: withheld.length, examples });
    }
    if (!isSameWire) for (const listener of listeners) listener();
  }

  function report(failures: readonly Failure[]): void {
    const known = new Set(state.failures.map(({ message }) => message));
    for (const { message } of failures) if (!known.has(message)) log("warn", "refresh_failed", { message });
    state = { refreshedAt: formatInstant(now()), failures };
  }

  async function update(selection: Selection): Promise<void> {
    const mustRebuild = isDamaged;
    isDamaged = false;
    let result = await job.update(selection, mustRebuild);
    const isFirst = !held || mustRebuild;
    for (
      let steps = 1;
      isFirst && steps < MAX_STEPS_AWAITED && !coversDefaultPeriod(result.served, windowDays);
      steps++
    ) {
      result = await job.update(selection);
    }
    if (result.served) hold(result.served);
    const wasBuilding = isBuilding;
    isBuilding = Boolean(result.served?.index.summary?.progress);
    dueAt = result.dueAt;
    report(result.failures);
    if (!wasBuilding || isBuilding || !result.served) return;
    // Only the speed of a search depends on this.
    await mergeSegments(result.served.database, result.served.index).catch(() => undefined);
    log("info", "index_built", { stories: result.served.index.summary?.storyCount });
  }

  async function refresh(): Promise<void> {
    try {
      updating = update(await job.poll());
      await updating;
    } catch (error) {
      [dueAt, isBuilding] = [now() + RETRY_AFTER_ERROR_MS, false];
      if (isClosed) return;
      const message = getErrorMessage(error);
      const unexpected = { at: formatInstant(now()), message, publicMessage: "the wire could not be prepared" };
      report([error instanceof IndexError ? describeIndexFailure(message, now()) : unexpected]);
    } finally {
      updating = undefined;
    }
  }

  function refreshIfDue(): void {
    if (running || isClosed || !(isBuilding || isDamaged || now() >= dueAt)) return;
    running = refresh().finally(() => {
      running = undefined;
      if (!isClosed && (isTimed || isBuilding)) setTimer();
    });
  }

  function setTimer(): void {
    clearTimeout(timer);
    timer = setTimeout(tick, isBuilding ? 0 : Math.min(Math.max(dueAt - now(), 1), MAX_TIMER_MS));
  }

  function tick(): void {
    refreshIfDue();
    if (!running && isTimed) setTimer();
  }

  async function refreshNow(): Promise<void> {
    await running;
    dueAt = 0;
    refreshIfDue();
    await running;
  }

  /** Moves to what another process has written to the index that they share, without waiting for a step of a build. */
  async function followIndex(failed: Snapshot): Promise<void> {
    // If the write was this process's own, its snapshot is held before the next turn of the event loop.
    if (updating) await new Promise((resume) => setTimeout(resume, 0));
    const before = held;
    if (before?.snapshot !== failed) return;
    const index = await readIndex(before.served.database).catch(() => undefined);
    if (held === before && index?.summary) hold({ ...before.served, index });
  }

  async function recover(failed: Snapshot, error: IndexError): Promise<void> {
    if (error.kind === "changed") await followIndex(failed);
    if (held?.snapshot === failed) await updating?.catch(() => undefined);
    if (held?.snapshot !== failed) return;
    if (error.kind !== "changed") log("warn", "index_failed", { message: error.message });
    if (error.kind === "unavailable") {
      const failure = describeIndexFailure(error.message, now());
      return report([failure, ...state.failures.filter(({ message }) => message !== failure.message)]);
    }
    // Several requests can meet the same damage. Those that come while it is being repaired wait above.
    if (!updating) isDamaged ||= error.kind === "damaged";
    await refreshNow();
  }

  return {
    snapshot: async () => {
      isClosed = false;
      refreshIfDue();
      if (state.refreshedAt === undefined) await running;
      return held?.snapshot;
    },
    recover,
    refreshState: () => state,
    onChange: (listener) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    startTimer: () => {
      isTimed = true;
      tick();
    },
    finishIndex: async (onStep, rebuild = false) => {
      isDamaged ||= rebuild;
      do {
        refreshIfDue();
        await running;
        if (held) onStep(held.snapshot);
      } while (isBuilding && !isClosed);
    },
    close: () => {
      [isTimed, isClosed] = [false, true];
      clearTimeout(timer);
    },
  };
}

function coversDefaultPeriod(served: Served | undefined, windowDays: number): boolean {
  const progress = served?.index.summary?.progress;
  return !progress || progress.coveredFrom <= addDays(served.wire.date, 1 - windowDays);
}
