import type { Story } from "../../../generated/schemas.ts";
import { getArticleKey } from "../../domain/story.ts";
import type { Wire } from "../../domain/wire.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import type { Failure } from "../snapshot.ts";
import { formatDay, mergeDay, NewerFormatError, parseDay } from "./day-format.ts";
import { createIdIndex, type IdIndex } from "./id-index.ts";
import type { ArchiveStore } from "./store.ts";

/** The days in a store. Nothing here throws: a day that cannot be written is served from memory and tried again. */
export interface Archive {
  /** Lists what the store holds now. */
  open(): Promise<void>;
  /** Newest first. */
  dates(): string[];
  day(date: string): Promise<Wire | undefined>;
  /** The same, and keeps the day in memory. */
  load(date: string): Promise<Wire | undefined>;
  story(id: string): Promise<Story | undefined>;
  /** These two look only in the days that are in memory. */
  findLoadedStory(id: string): Story | undefined;
  findLoadedArticle(like: Story): Story | undefined;
  add(wire: Wire): Promise<void>;
  /** Writes what was added, and restores whatever another writer dropped from a loaded day. */
  save(): Promise<void>;
  /** Unloads the saved days that are not named. */
  release(except: readonly string[]): void;
  failures(): Failure[];
}

/** `version` is that of the stored document which holds all of `wire`; a day without one is unsaved. */
interface LoadedDay {
  readonly wire: Wire;
  readonly version: string | undefined;
  readonly byId: ReadonlyMap<string, Story>;
  readonly byHeadline: ReadonlyMap<string, Story>;
}

/** Days are written side by side, because most of a write is waiting for the disk. */
const WRITERS = 4;

export function createArchive(store: ArchiveStore, now: () => number, index: IdIndex = createIdIndex()): Archive {
  let versions = new Map<string, string>();
  const loaded = new Map<string, LoadedDay>();
  const unreadable = new Map<string, string | undefined>();
  const failures = new Map<string, Failure>();
  let indexing: Promise<void> | undefined;

  function recordFailure(what: string, error: unknown): undefined {
    const cause = `${what}: ${getErrorMessage(error)}`;
    const message = `archive ${store.name}: ${cause}`;
    failures.set(what, { at: formatInstant(now()), message, publicMessage: `archive: ${cause}` });
  }

  function cache(wire: Wire, version: string | undefined): Wire {
    const by = (field: "chatbotnews_id" | "headline"): Map<string, Story> =>
      new Map(wire.stories.map((story) => [story[field], story]));
    loaded.set(wire.date, { wire, version, byId: by("chatbotnews_id"), byHeadline: by("headline") });
    index.note(wire, version);
    return wire;
  }

  const isReadable = (date: string): boolean => versions.has(date) && unreadable.get(date) !== versions.get(date);

  async function day(date: string): Promise<Wire | undefined> {
    if (loaded.has(date) || !isReadable(date)) return loaded.get(date)?.wire;
    const [version, what] = [versions.get(date), `cannot read ${date}`];
    const text = await store.read(date).catch((error) => recordFailure(what, error));
    if (text === undefined) return undefined;
    try {
      const wire = parseDay(date, text);
      failures.delete(what);
      index.note(wire, version);
      return wire;
    } catch (error) {
      unreadable.set(date, version);
      return recordFailure(what, error);
    }
  }

  async function load(date: string): Promise<Wire | undefined> {
    const wire = await day(date);
    return wire && !loaded.has(date) ? cache(wire, versions.get(date)) : wire;
  }

  async function indexAll(): Promise<void> {
    for (const [date, version] of versions) if (!index.covers(date, version)) await day(date);
  }

  async function story(id: string): Promise<Story | undefined> {
    if (index.findDate(id) === undefined) {
      indexing ??= indexAll().finally(() => {
        indexing = undefined;
      });
      await indexing;
    }
    return (await day(index.findDate(id) ?? ""))?.stories.find((story) => story.chatbotnews_id === id);
  }

  async function parseOrSetAside(date: string, text: string): Promise<Wire | undefined> {
    try {
      return parseDay(date, text);
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      await store.setAside(date);
      return recordFailure(`set aside the corrupt ${date}`, error);
    }
  }

  async function saveDay(date: string, { wire, version }: LoadedDay): Promise<void> {
    const text = await store.read(date);
    const stored = text === undefined ? undefined : await parseOrSetAside(date, text);
    // Only new stories of ours outrank an equally recent document. Otherwise two writers would take turns for ever.
    const merged = version === undefined || !stored ? mergeDay(stored, wire) : mergeDay(wire, stored);
    const mergedText = formatDay(merged);
    const newVersion = (mergedText === text && versions.get(date)) || (await store.write(date, mergedText));
    versions.set(date, newVersion);
    cache(merged, newVersion);
    for (const what of [`cannot write ${date}`, `cannot read ${date}`]) failures.delete(what);
  }

  return {
    open: async () => {
      for (const what of failures.keys()) if (!what.startsWith("cannot read")) failures.delete(what);
      versions = new Map(
        (await store.list().catch((error) => recordFailure("cannot list its days", error))) ?? versions,
      );
    },
    dates: () => [...new Set([...loaded.keys(), ...[...versions.keys()].filter(isReadable)])].sort().reverse(),
    day,
    load,
    story,
    findLoadedStory: (id) => loaded.get(index.findDate(id) ?? "")?.byId.get(id),
    findLoadedArticle: (like) =>
      [...loaded.values()]
        .map(({ byHeadline }) => byHeadline.get(like.headline))
        .find((story) => story && getArticleKey(story) === getArticleKey(like)),
    add: async (wire) => void cache(mergeDay(await load(wire.date), wire), undefined),
    save: async () => {
      const waiting = [...loaded]
        .filter(([date, { version }]) => version === undefined || version !== versions.get(date))
        .values();
      const writer = async (): Promise<void> => {
        for (const [date, day] of waiting) {
          const work = (): Promise<void> => saveDay(date, day);
          await (store.exclusively?.(date, work) ?? work()).catch((error) =>
            recordFailure(`cannot write ${date}`, error),
          );
        }
      };
      await Promise.all(Array.from({ length: WRITERS }, writer));
    },
    release: (except) => {
      for (const [date, { version }] of loaded)
        if (version && version === versions.get(date) && !except.includes(date)) loaded.delete(date);
    },
    failures: () => [...failures.values()],
  };
}
