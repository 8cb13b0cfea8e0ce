import { formatInstant } from "../lib/dates/dates.ts";
import { createErrorReporter, type Log } from "../lib/log.ts";
import { getErrorMessage } from "../lib/text/text.ts";
import type { Failure, LiveWire, RefreshState, Snapshot } from "../storage/snapshot.ts";
import { buildSnapshot, isSameContents, type SnapshotContents } from "./build-snapshot.ts";
import type { WireSelection } from "./select-source.ts";

const RETRY_AFTER_ERROR_MS = 30_000;
const MAX_TIMER_MS = 3_600_000;
const WITHHELD_LOGGED = 5;

export interface RefreshingWire extends LiveWire {
  /** Refreshes on a timer too, so that the archive and open streams keep up while nobody asks. */
  startTimer(): void;
  /** Stops refreshing. */
  close(): void;
}

/** Holds one snapshot and replaces it in the background: one refresh at a time, however many requests are waiting. */
export function createLiveWire(selectWire: () => Promise<WireSelection>, now: () => number, log: Log): RefreshingWire {
  let served: { contents: SnapshotContents; snapshot: Snapshot } | undefined;
  let state: RefreshState = { refreshedAt: undefined, failures: [] };
  let dueAt = 0;
  let running: Promise<void> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isTimed = false;
  const listeners = new Set<() => void>();

  async function serve(contents: SnapshotContents): Promise<void> {
    const snapshot = await buildSnapshot(contents);
    // A first wire is served at once. A later one waits for its window, so that no request has to.
    if (served) await snapshot.window();
    else snapshot.window().catch(createErrorReporter(log));
    served = { contents, snapshot };
    const { date, origin, stories, withheld } = contents.current;
    const examples = withheld.slice(0, WITHHELD_LOGGED).map(({ detail }) => detail);
    log("info", "wire_loaded", { date, origin, stories: stories.length, withheld: withheld.length, examples });
    for (const listener of listeners) listener();
  }

  function report(failures: readonly Failure[]): void {
    const known = new Set(state.failures.map(({ message }) => message));
    for (const { message } of failures) if (!known.has(message)) log("warn", "refresh_failed", { message });
    state = { refreshedAt: formatInstant(now()), failures };
  }

  async function refresh(): Promise<void> {
    try {
      const { contents, ...gathered } = await selectWire();
      if (contents && !(served && isSameContents(served.contents, contents))) await serve(contents);
      dueAt = gathered.dueAt;
      report(gathered.failures);
    } catch (error) {
      dueAt = now() + RETRY_AFTER_ERROR_MS;
      report([
        { at: formatInstant(now()), message: getErrorMessage(error), publicMessage: "the wire could not be prepared" },
      ]);
    }
  }

  function refreshIfDue(): void {
    if (running || now() < dueAt) return;
    running = refresh().finally(() => {
      running = undefined;
      if (isTimed) setTimer();
    });
  }

  function setTimer(): void {
    clearTimeout(timer);
    timer = setTimeout(tick, Math.min(Math.max(dueAt - now(), 1), MAX_TIMER_MS));
  }

  function tick(): void {
    refreshIfDue();
    if (!running) setTimer();
  }

  return {
    snapshot: async () => {
      refreshIfDue();
      if (state.refreshedAt === undefined) await running;
      return served?.snapshot;
    },
    refreshState: () => state,
    onChange: (listener) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    startTimer: () => {
      isTimed = true;
      tick();
    },
    close: () => {
      isTimed = false;
      clearTimeout(timer);
    },
  };
}
