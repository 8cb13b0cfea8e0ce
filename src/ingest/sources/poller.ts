// Polls one source at its refresh interval, with exponential backoff after a failure.

import { type Coverage, parseCoverage } from "../../domain/coverage.ts";
import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import type { Failure } from "../../storage/snapshot.ts";
import { HttpStatusError } from "../download.ts";
import { type Source, SourceError, type SourceResult } from "./source.ts";

const MAX_BACKOFF_FACTOR = 4;
/** A source that has never responded may just be slow to start, so it is retried sooner. */
const FIRST_RETRY_SECONDS = 30;

/** When a source is next due, and its recent failures. Plain data, so that a Worker can store it between runs. */
export interface Schedule {
  readonly dueAt: number;
  /** The time from the source's Retry-After header. */
  readonly notBefore?: number;
  readonly failuresInARow: number;
  readonly failures: readonly Failure[];
  /** Which publications the source reads, if it says. */
  readonly coverage?: Coverage | undefined;
}

export interface Poller {
  readonly source: Source;
  /** Reads the source if it is due, and returns its last good result. Never throws. */
  poll(): Promise<SourceResult | undefined>;
  lastGood(): SourceResult | undefined;
  schedule(): Schedule;
  /** Describes a problem with this source. */
  toFailure(cause: string): Failure;
}

export function createPoller(
  source: Source,
  now: () => number,
  savedSchedule?: Schedule,
  savedResult?: SourceResult,
): Poller {
  let schedule: Schedule = savedSchedule ?? { dueAt: 0, failuresInARow: 0, failures: [] };
  let lastGood = savedResult;

  const toFailure = (cause: string): Failure => ({
    at: formatInstant(now()),
    message: `${source.name}: ${cause}`,
    publicMessage: `${source.publicName}: ${cause}`,
  });

  function backOff(error: unknown): Schedule {
    const { failuresInARow } = schedule;
    const baseSeconds = lastGood ? source.refreshSeconds : Math.min(source.refreshSeconds, FIRST_RETRY_SECONDS);
    const seconds = Math.min(baseSeconds * 2 ** failuresInARow, source.refreshSeconds * MAX_BACKOFF_FACTOR);
    const retryAt = error instanceof HttpStatusError ? Math.min(error.retryAt ?? 0, now() + DAY_MS) : 0;
    const dueAt = Math.max(now() + seconds * 1000, retryAt);
    return {
      dueAt,
      notBefore: retryAt,
      failuresInARow: failuresInARow + 1,
      failures: [toFailure(getErrorMessage(error))],
      coverage: error instanceof SourceError ? error.coverage : schedule.coverage,
    };
  }

  async function poll(): Promise<SourceResult | undefined> {
    if (now() < schedule.dueAt) return lastGood;
    try {
      lastGood = await source.read(lastGood);
      const failures = (lastGood.problems ?? []).map(toFailure);
      const coverage = lastGood.coverage ?? parseCoverage(lastGood.current.extra.coverage);
      schedule = { dueAt: now() + source.refreshSeconds * 1000, failuresInARow: 0, failures, coverage };
    } catch (error) {
      schedule = backOff(error);
    }
    return lastGood;
  }

  return { source, poll, lastGood: () => lastGood, schedule: () => schedule, toFailure };
}
