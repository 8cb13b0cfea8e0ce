import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import type { Failure } from "../../storage/snapshot.ts";
import { HttpStatusError } from "../download.ts";
import type { Source, SourceResult } from "./source.ts";

const MAX_BACKOFF_FACTOR = 4;
/** A source that has never answered may only have been slow to start. */
const FIRST_RETRY_SECONDS = 30;

/** When a source is next read, and how it has been doing. Plain data, so that a Worker can keep it between runs. */
export interface Schedule {
  readonly dueAt: number;
  /** The time that the source itself asked for with Retry-After. */
  readonly notBefore?: number;
  readonly failuresInARow: number;
  readonly failures: readonly Failure[];
}

/** A source that is read no more often than it should be, and remembers its last good reading. */
export interface Poller {
  readonly source: Source;
  poll(): Promise<SourceResult | undefined>;
  lastGood(): SourceResult | undefined;
  schedule(): Schedule;
}

export function createPoller(source: Source, now: () => number, resumed?: Schedule, earlier?: SourceResult): Poller {
  let schedule: Schedule = resumed ?? { dueAt: 0, failuresInARow: 0, failures: [] };
  let lastGood = earlier;

  const failure = (cause: string): Failure => ({
    at: formatInstant(now()),
    message: `${source.name}: ${cause}`,
    publicMessage: `${source.publicName}: ${cause}`,
  });

  function backOff(error: unknown): Schedule {
    const { failuresInARow } = schedule;
    const first = lastGood ? source.refreshSeconds : Math.min(source.refreshSeconds, FIRST_RETRY_SECONDS);
    const seconds = Math.min(first * 2 ** failuresInARow, source.refreshSeconds * MAX_BACKOFF_FACTOR);
    const asked = error instanceof HttpStatusError ? Math.min(error.retryAt ?? 0, now() + DAY_MS) : 0;
    const dueAt = Math.max(now() + seconds * 1000, asked);
    return { dueAt, notBefore: asked, failuresInARow: failuresInARow + 1, failures: [failure(getErrorMessage(error))] };
  }

  async function poll(): Promise<SourceResult | undefined> {
    if (now() < schedule.dueAt) return lastGood;
    try {
      lastGood = await source.read();
      const failures = (lastGood.problems ?? []).map(failure);
      schedule = { dueAt: now() + source.refreshSeconds * 1000, failuresInARow: 0, failures };
    } catch (error) {
      schedule = backOff(error);
    }
    return lastGood;
  }

  return { source, poll, lastGood: () => lastGood, schedule: () => schedule };
}
