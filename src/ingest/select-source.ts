// Decides what to serve: the first source with a fresh wire; else the newest stale wire, the archive's included; else
// the sample.

import { type Coverage, toFailingCoverage } from "../domain/coverage.ts";
import { getWireState, getWireWarning, newestWireFirst, type Wire } from "../domain/wire.ts";
import { createClock } from "../lib/dates/clock.ts";
import { formatDate } from "../lib/dates/dates.ts";
import type { Poller } from "./sources/poller.ts";
import type { SourceResult } from "./sources/source.ts";

export interface Selection {
  /** The sources that had to be asked. */
  readonly polled: readonly Poller[];
  /** Undefined if none has a wire. `previous` is the wire that this one replaces. */
  readonly best:
    | { readonly poller: Poller; readonly result: SourceResult; readonly previous: Wire | undefined }
    | undefined;
  /** Which publications are being read. Undefined if the source does not say. */
  readonly coverage: Coverage | undefined;
}

/** Polls the sources in order, until one has a fresh wire. */
export async function pollSources(pollers: readonly Poller[], now: () => number): Promise<Selection> {
  const polled: Poller[] = [];
  let best: Selection["best"];
  for (const poller of pollers) {
    polled.push(poller);
    const previous = poller.lastGood()?.current;
    const result = await poller.poll();
    if (!result) continue;
    const candidate = { poller, result, previous: previous === result.current ? undefined : previous };
    if (isFresh(result.current, now())) return { polled, best: candidate, coverage: poller.schedule().coverage };
    if (!best || newestWireFirst(result.current, best.result.current) < 0) best = candidate;
  }
  return { polled, best, coverage: getStaleCoverage(polled, best?.poller) };
}

/** Without a fresh wire, the feeds know best what is being read. A wire whose source now fails reads nothing. */
function getStaleCoverage(polled: readonly Poller[], best: Poller | undefined): Coverage | undefined {
  const feeds = polled.find(({ source }) => source.origin === "feeds")?.schedule().coverage;
  const schedule = (best ?? polled[0])?.schedule();
  if (feeds || !schedule?.failuresInARow) return feeds ?? schedule?.coverage;
  return toFailingCoverage("the wire's source cannot be read", schedule.coverage);
}

/** Chooses between a source's wire and the archive's newest day. */
export function chooseCurrentWire(read: Wire | undefined, stored: Wire | undefined, now: number): Wire | undefined {
  if (!read || !stored) return read ?? stored;
  if (!isFresh(read, now)) return newestWireFirst(stored, read) < 0 ? stored : read;
  // A fresh wire is served, unless its source has stepped back a day, as a lagging cache can.
  const hasSteppedBack = stored.origin === read.origin && stored.date > read.date && stored.date <= formatDate(now);
  return hasSteppedBack && isFresh(stored, now) ? stored : read;
}

function isFresh(wire: Wire, now: number): boolean {
  return getWireWarning(getWireState(wire, createClock(now))) === undefined;
}
