import { clockAt } from "../wire/clock.ts";
import { addDays, dayOf } from "../wire/dates.ts";
import type { Failure } from "../wire/snapshot.ts";
import { compareText } from "../wire/text.ts";
import { newestWireFirst, stateOf, type Wire, warningOf } from "../wire/wire.ts";
import type { Archive } from "./archive.ts";
import { withLastingIds } from "./lasting-ids.ts";
import type { PolledSource } from "./polling.ts";
import type { Contents } from "./snapshot-building.ts";
import type { Reading } from "./source.ts";

export interface Gathered {
  /** Undefined when there is nothing to serve. */
  readonly contents: Contents | undefined;
  /** When the first of the sources that were needed is due again. */
  readonly dueAt: number;
  readonly failures: readonly Failure[];
  /** The source whose wire is the current one, if it is not the archive's. */
  readonly giver: PolledSource | undefined;
}

export interface GatherOptions {
  readonly sources: readonly PolledSource[];
  readonly archive: Archive;
  readonly windowDays: number;
  readonly now: () => number;
}

/**
 * Decides what to serve: the first source with a fresh wire; else the newest stale wire, the archive's included; else
 * the sample. A real wire is archived before it is served, so that no id is handed out and then lost.
 */
export function gatherer({ sources, archive, windowDays, now }: GatherOptions): () => Promise<Gathered> {
  const real = sources.filter(({ source }) => source.origin !== "sample");
  const sample = sources.find(({ source }) => source.origin === "sample");
  const archived = new WeakMap<Wire, Wire>();
  const isFresh = (wire: Wire): boolean => warningOf(stateOf(wire, clockAt(now()))) === undefined;
  const inWindow = (date: string, last: string): boolean => date <= last && date > addDays(last, -windowDays);

  async function bestReading(asked: PolledSource[]): Promise<Reading | undefined> {
    let newest: Reading | undefined;
    for (const source of real) {
      asked.push(source);
      const reading = await source.poll();
      if (reading && isFresh(reading.current)) return reading;
      if (reading && (!newest || newestWireFirst(reading.current, newest.current) < 0)) newest = reading;
    }
    return newest;
  }

  async function holdWindow(last: string): Promise<Wire[]> {
    const days: Wire[] = [];
    for (const date of archive.dates().filter((date) => inWindow(date, last))) {
      const day = await archive.hold(date);
      if (day) days.push(day);
    }
    return days;
  }

  async function keep({ current, history }: Reading): Promise<Wire | undefined> {
    await holdWindow(current.date);
    for (const wire of [...history.toSorted((left, right) => compareText(left.date, right.date)), current]) {
      if (archived.has(wire)) continue;
      const lasting = await withLastingIds(wire, archive);
      await archive.add(lasting);
      archived.set(wire, lasting);
    }
    return archived.get(current);
  }

  async function newestArchived(): Promise<Wire | undefined> {
    for (const date of archive.dates()) {
      const day = await archive.hold(date);
      if (day) return day;
    }
    return undefined;
  }

  /** A fresh wire stands, unless its source has stepped back a day, as a lagging cache can. */
  function supersedes(stored: Wire, read: Wire): boolean {
    if (!isFresh(read)) return newestWireFirst(stored, read) < 0;
    return stored.origin === read.origin && stored.date > read.date && stored.date <= dayOf(now()) && isFresh(stored);
  }

  async function realContents(asked: PolledSource[]): Promise<Contents | undefined> {
    if (real.length === 0) return undefined;
    const reading = await bestReading(asked);
    await archive.open();
    const read = reading && (await keep(reading));
    await archive.save();
    const stored = await newestArchived();
    const current = stored && (!read || supersedes(stored, read)) ? stored : read;
    if (!current) return undefined;
    const days = await holdWindow(current.date);
    archive.release(days.map((day) => day.date));
    return { current, days, dates: archive.dates(), siteLlmsTxt: reading?.siteLlmsTxt, beyond: archive };
  }

  async function sampleContents(asked: PolledSource[]): Promise<Contents | undefined> {
    const reading = await sample?.poll();
    if (!sample || !reading) return undefined;
    asked.push(sample);
    const { current } = reading;
    const week = [current, ...reading.history];
    return {
      current,
      days: week.filter(({ date }) => inWindow(date, current.date)),
      dates: week.map(({ date }) => date),
      siteLlmsTxt: undefined,
      beyond: {
        day: async (date) => week.find((wire) => wire.date === date),
        story: async (id) => week.flatMap((wire) => wire.stories).find((story) => story.chatbotnews_id === id),
      },
    };
  }

  return async () => {
    const asked: PolledSource[] = [];
    const contents = (await realContents(asked)) ?? (await sampleContents(asked));
    const schedules = asked.map((source) => source.schedule());
    return {
      contents,
      giver: asked.find((source) => {
        const wire = source.lastGood()?.current;
        return wire && archived.get(wire) === contents?.current;
      }),
      dueAt: Math.min(...schedules.map(({ dueAt }) => dueAt)),
      failures: [...schedules.flatMap(({ failures }) => failures), ...archive.failures()],
    };
  };
}
