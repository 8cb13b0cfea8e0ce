import { getWireState, getWireWarning, newestWireFirst, type Wire } from "../domain/wire.ts";
import { createClock } from "../lib/dates/clock.ts";
import { addDays, formatDate } from "../lib/dates/dates.ts";
import { compareText } from "../lib/text/text.ts";
import type { Archive } from "../storage/archive/archive.ts";
import type { Failure } from "../storage/snapshot.ts";
import type { SnapshotContents } from "./build-snapshot.ts";
import type { Poller } from "./sources/poller.ts";
import type { SourceResult } from "./sources/source.ts";
import { assignStableIds } from "./stable-ids.ts";

export interface WireSelection {
  /** Undefined when there is nothing to serve. */
  readonly contents: SnapshotContents | undefined;
  /** When the first of the sources that were needed is due again. */
  readonly dueAt: number;
  readonly failures: readonly Failure[];
  /** The source whose wire is the current one, if it is not the archive's. */
  readonly activeSource: Poller | undefined;
}

export interface WireSelectorOptions {
  readonly sources: readonly Poller[];
  readonly archive: Archive;
  readonly windowDays: number;
  readonly now: () => number;
}

/**
 * Decides what to serve: the first source with a fresh wire; else the newest stale wire, the archive's included; else
 * the sample. A real wire is archived before it is served, so that no id is handed out and then lost.
 */
export function createWireSelector({
  sources,
  archive,
  windowDays,
  now,
}: WireSelectorOptions): () => Promise<WireSelection> {
  const real = sources.filter(({ source }) => source.origin !== "sample");
  const sample = sources.find(({ source }) => source.origin === "sample");
  const archived = new WeakMap<Wire, Wire>();
  const isFresh = (wire: Wire): boolean => getWireWarning(getWireState(wire, createClock(now()))) === undefined;
  const inWindow = (date: string, last: string): boolean => date <= last && date > addDays(last, -windowDays);

  async function pollInOrder(polled: Poller[]): Promise<SourceResult | undefined> {
    let newest: SourceResult | undefined;
    for (const source of real) {
      polled.push(source);
      const reading = await source.poll();
      if (reading && isFresh(reading.current)) return reading;
      if (reading && (!newest || newestWireFirst(reading.current, newest.current) < 0)) newest = reading;
    }
    return newest;
  }

  async function loadWindow(last: string): Promise<Wire[]> {
    const days: Wire[] = [];
    for (const date of archive.dates().filter((date) => inWindow(date, last))) {
      const day = await archive.load(date);
      if (day) days.push(day);
    }
    return days;
  }

  async function archiveWires({ current, history }: SourceResult): Promise<Wire | undefined> {
    await loadWindow(current.date);
    for (const wire of [...history.toSorted((left, right) => compareText(left.date, right.date)), current]) {
      if (archived.has(wire)) continue;
      const stable = await assignStableIds(wire, archive);
      await archive.add(stable);
      archived.set(wire, stable);
    }
    return archived.get(current);
  }

  async function findNewestArchived(): Promise<Wire | undefined> {
    for (const date of archive.dates()) {
      const day = await archive.load(date);
      if (day) return day;
    }
    return undefined;
  }

  /** A fresh wire is served, unless its source has stepped back a day, as a lagging cache can. */
  function supersedes(stored: Wire, read: Wire): boolean {
    if (!isFresh(read)) return newestWireFirst(stored, read) < 0;
    return (
      stored.origin === read.origin && stored.date > read.date && stored.date <= formatDate(now()) && isFresh(stored)
    );
  }

  async function selectRealWire(polled: Poller[]): Promise<SnapshotContents | undefined> {
    if (real.length === 0) return undefined;
    const reading = await pollInOrder(polled);
    await archive.open();
    const read = reading && (await archiveWires(reading));
    await archive.save();
    const stored = await findNewestArchived();
    const current = stored && (!read || supersedes(stored, read)) ? stored : read;
    if (!current) return undefined;
    const days = await loadWindow(current.date);
    archive.release(days.map((day) => day.date));
    return { current, days, dates: archive.dates(), siteLlmsTxt: reading?.siteLlmsTxt, archive: archive };
  }

  async function selectSampleWire(polled: Poller[]): Promise<SnapshotContents | undefined> {
    const reading = await sample?.poll();
    if (!sample || !reading) return undefined;
    polled.push(sample);
    const { current } = reading;
    const week = [current, ...reading.history];
    return {
      current,
      days: week.filter(({ date }) => inWindow(date, current.date)),
      dates: week.map(({ date }) => date),
      siteLlmsTxt: undefined,
      archive: {
        day: async (date) => week.find((wire) => wire.date === date),
        story: async (id) => week.flatMap((wire) => wire.stories).find((story) => story.chatbotnews_id === id),
      },
    };
  }

  return async () => {
    const polled: Poller[] = [];
    const contents = (await selectRealWire(polled)) ?? (await selectSampleWire(polled));
    const schedules = polled.map((source) => source.schedule());
    return {
      contents,
      activeSource: polled.find((source) => {
        const wire = source.lastGood()?.current;
        return wire && archived.get(wire) === contents?.current;
      }),
      dueAt: Math.min(...schedules.map(({ dueAt }) => dueAt)),
      failures: [...schedules.flatMap(({ failures }) => failures), ...archive.failures()],
    };
  };
}
