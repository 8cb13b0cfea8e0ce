// The day documents of a store: listing them, reading them, and merging new wires into them.

import { LRUCache } from "lru-cache";
import type { Wire } from "../../domain/wire.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import type { Failure } from "../snapshot.ts";
import { formatDay, mergeDay, NewerFormatError, parseDay } from "./day-format.ts";
import type { ArchiveStore } from "./store.ts";

/** A day that cannot be written is served from memory, and tried again at each `save`. */
export interface Archive {
  /** Lists what the store holds now. Returns false if it cannot. */
  open(): Promise<boolean>;
  /** Each date, with a tag that changes whenever its day does. */
  versions(): ReadonlyMap<string, string>;
  /** Undefined if there is no such day. Throws if it cannot be read: a `DayFormatError` if trying again is no use. */
  read(date: string): Promise<Wire | undefined>;
  /** The same, but undefined for a day that cannot be read. */
  find(date: string): Promise<Wire | undefined>;
  /** Merges a wire into its day. A repeated wire only restores what is missing, or two writers would take turns. */
  add(wire: Wire, isRepeat?: boolean): Promise<void>;
  save(): Promise<void>;
  isSaved(date: string): boolean;
  /** Empties the cache of parsed days, except for one date. */
  release(except: string | undefined): void;
  /** What has failed since the last `open`. */
  failures(): Failure[];
}

interface VersionedDay {
  readonly wire: Wire;
  readonly version: string;
}

/** Days are written side by side, because most of a write is waiting for the disk. */
const WRITERS = 4;
const MAX_CACHED_STORIES = 6000;

export function createArchive(store: ArchiveStore, now: () => number): Archive {
  let stored = new Map<string, string>();
  const unsaved = new Map<string, VersionedDay & { readonly isRepeat: boolean }>();
  const cache = new LRUCache<string, VersionedDay>({
    maxSize: MAX_CACHED_STORIES,
    sizeCalculation: ({ wire }) => Math.min(wire.stories.length, MAX_CACHED_STORIES / 2),
  });
  let failures: Failure[] = [];

  function recordFailure(what: string, error: unknown): undefined {
    failures.push(describeArchiveFailure(store, `${what}: ${getErrorMessage(error)}`, now()));
  }

  async function read(date: string): Promise<Wire | undefined> {
    const [version, cached] = [stored.get(date), cache.get(date)];
    const known = unsaved.get(date) ?? (cached?.version === version ? cached : undefined);
    if (known) return known.wire;
    const text = await store.read(date);
    const wire = text === undefined ? undefined : parseDay(date, text);
    if (wire && version) cache.set(date, { wire, version });
    return wire;
  }

  const find = (date: string): Promise<Wire | undefined> => read(date).catch(() => undefined);

  async function parseOrSetAside(date: string, text: string): Promise<Wire | undefined> {
    try {
      return parseDay(date, text);
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      await store.setAside(date);
      return recordFailure(`set aside the corrupt ${date}`, error);
    }
  }

  /** Merges again with what is stored by now, because another process may have written it. */
  async function saveDay(wire: Wire, isRepeat: boolean): Promise<void> {
    const { date } = wire;
    const text = await store.read(date);
    const latest = text === undefined ? undefined : await parseOrSetAside(date, text);
    const merged = isRepeat && latest ? mergeDay(wire, latest) : mergeDay(latest, wire);
    const mergedText = formatDay(merged);
    const version = (mergedText === text && stored.get(date)) || (await store.write(date, mergedText));
    stored.set(date, version);
    cache.set(date, { wire: merged, version });
    unsaved.delete(date);
  }

  return {
    open: async () => {
      failures = [];
      const listed = await store.list().catch((error) => recordFailure("cannot list its days", error));
      if (listed) stored = new Map(listed);
      return listed !== undefined;
    },
    versions: () => new Map([...stored, ...[...unsaved].map(([date, { version }]) => [date, version] as const)]),
    read,
    find,
    add: async (wire, isRepeat = false) => {
      const earlier = stored.has(wire.date) || unsaved.has(wire.date) ? await find(wire.date) : undefined;
      unsaved.set(wire.date, {
        wire: isRepeat && earlier ? mergeDay(wire, earlier) : mergeDay(earlier, wire),
        version: `unsaved ${crypto.randomUUID()}`,
        isRepeat: isRepeat && (unsaved.get(wire.date)?.isRepeat ?? true),
      });
    },
    save: async () => {
      const waiting = [...unsaved].values();
      const writer = async (): Promise<void> => {
        for (const [date, { wire, isRepeat }] of waiting) {
          const work = (): Promise<void> => saveDay(wire, isRepeat);
          await (store.exclusively?.(date, work) ?? work()).catch((error) =>
            recordFailure(`cannot write ${date}`, error),
          );
        }
      };
      await Promise.all(Array.from({ length: WRITERS }, writer));
    },
    isSaved: (date) => !unsaved.has(date),
    release: (except) => {
      for (const date of [...cache.keys()]) if (date !== except) cache.delete(date);
    },
    failures: () => failures,
  };
}

export function describeArchiveFailure({ name }: ArchiveStore, cause: string, now: number): Failure {
  return { at: formatInstant(now), message: `archive ${name}: ${cause}`, publicMessage: `archive: ${cause}` };
}
