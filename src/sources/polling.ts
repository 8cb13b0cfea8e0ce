import { DAY_MS, instantOf } from "../wire/dates.ts";
import type { Failure } from "../wire/snapshot.ts";
import { messageOf } from "../wire/text.ts";
import { RefusedError } from "./download.ts";
import type { Reading, Source } from "./source.ts";

const LONGEST_BACK_OFF = 4;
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
export interface PolledSource {
  readonly source: Source;
  poll(): Promise<Reading | undefined>;
  lastGood(): Reading | undefined;
  schedule(): Schedule;
}

export function polled(source: Source, now: () => number, resumed?: Schedule, earlier?: Reading): PolledSource {
  let schedule: Schedule = resumed ?? { dueAt: 0, failuresInARow: 0, failures: [] };
  let lastGood = earlier;

  const failure = (cause: string): Failure => ({
    at: instantOf(now()),
    message: `${source.name}: ${cause}`,
    publicMessage: `${source.publicName}: ${cause}`,
  });

  function backOff(error: unknown): Schedule {
    const { failuresInARow } = schedule;
    const first = lastGood ? source.refreshSeconds : Math.min(source.refreshSeconds, FIRST_RETRY_SECONDS);
    const seconds = Math.min(first * 2 ** failuresInARow, source.refreshSeconds * LONGEST_BACK_OFF);
    const asked = error instanceof RefusedError ? Math.min(error.retryAt ?? 0, now() + DAY_MS) : 0;
    const dueAt = Math.max(now() + seconds * 1000, asked);
    return { dueAt, notBefore: asked, failuresInARow: failuresInARow + 1, failures: [failure(messageOf(error))] };
  }

  async function poll(): Promise<Reading | undefined> {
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
