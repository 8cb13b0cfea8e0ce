import type { Story } from "../../generated/schemas.ts";
import { instantOf } from "../wire/dates.ts";
import type { Failure } from "../wire/snapshot.ts";
import { articleKey } from "../wire/story-ids.ts";
import { messageOf } from "../wire/text.ts";
import type { Wire } from "../wire/wire.ts";
import { formatDay, mergeDay, NewerFormatError, parseDay } from "./archive-format.ts";
import type { ArchiveStore } from "./archive-store.ts";
import { type StoryIndex, storyIndex } from "./story-index.ts";

/** The days in a store. Nothing here throws: a day that cannot be written is served from memory and tried again. */
export interface Archive {
  /** Takes note of what the store holds now. */
  open(): Promise<void>;
  /** Newest first. */
  dates(): string[];
  day(date: string): Promise<Wire | undefined>;
  /** The same, and keeps the day in memory. */
  hold(date: string): Promise<Wire | undefined>;
  story(id: string): Promise<Story | undefined>;
  /** These two look only in the days that are in memory. */
  heldStory(id: string): Story | undefined;
  heldArticle(like: Story): Story | undefined;
  add(wire: Wire): Promise<void>;
  /** Writes what was added, and restores whatever another writer dropped from a held day. */
  save(): Promise<void>;
  /** Lets go of the saved days that are not named. */
  release(except: readonly string[]): void;
  failures(): Failure[];
}

/** `mark` is that of the stored document which holds all of `wire`; a day without one is unsaved. */
interface HeldDay {
  readonly wire: Wire;
  readonly mark: string | undefined;
  readonly byId: ReadonlyMap<string, Story>;
  readonly byHeadline: ReadonlyMap<string, Story>;
}

/** Days are written side by side, because most of a write is waiting for the disk. */
const WRITERS = 4;

export function createArchive(store: ArchiveStore, now: () => number, index: StoryIndex = storyIndex()): Archive {
  let marks = new Map<string, string>();
  const held = new Map<string, HeldDay>();
  const unreadable = new Map<string, string | undefined>();
  const failures = new Map<string, Failure>();
  let indexing: Promise<void> | undefined;

  function fail(what: string, error: unknown): undefined {
    const cause = `${what}: ${messageOf(error)}`;
    const message = `archive ${store.name}: ${cause}`;
    failures.set(what, { at: instantOf(now()), message, publicMessage: `archive: ${cause}` });
  }

  function keep(wire: Wire, mark: string | undefined): Wire {
    const by = (field: "chatbotnews_id" | "headline"): Map<string, Story> =>
      new Map(wire.stories.map((story) => [story[field], story]));
    held.set(wire.date, { wire, mark, byId: by("chatbotnews_id"), byHeadline: by("headline") });
    index.note(wire, mark);
    return wire;
  }

  const isReadable = (date: string): boolean => marks.has(date) && unreadable.get(date) !== marks.get(date);

  async function day(date: string): Promise<Wire | undefined> {
    if (held.has(date) || !isReadable(date)) return held.get(date)?.wire;
    const [mark, what] = [marks.get(date), `cannot read ${date}`];
    const text = await store.read(date).catch((error) => fail(what, error));
    if (text === undefined) return undefined;
    try {
      const wire = parseDay(date, text);
      failures.delete(what);
      index.note(wire, mark);
      return wire;
    } catch (error) {
      unreadable.set(date, mark);
      return fail(what, error);
    }
  }

  async function hold(date: string): Promise<Wire | undefined> {
    const wire = await day(date);
    return wire && !held.has(date) ? keep(wire, marks.get(date)) : wire;
  }

  async function indexAll(): Promise<void> {
    for (const [date, mark] of marks) if (!index.covers(date, mark)) await day(date);
  }

  async function story(id: string): Promise<Story | undefined> {
    if (index.dateOf(id) === undefined) {
      indexing ??= indexAll().finally(() => {
        indexing = undefined;
      });
      await indexing;
    }
    return (await day(index.dateOf(id) ?? ""))?.stories.find((story) => story.chatbotnews_id === id);
  }

  async function storedDay(date: string, text: string): Promise<Wire | undefined> {
    try {
      return parseDay(date, text);
    } catch (error) {
      if (error instanceof NewerFormatError) throw error;
      await store.setAside(date);
      return fail(`set aside the corrupt ${date}`, error);
    }
  }

  async function saveDay(date: string, { wire, mark }: HeldDay): Promise<void> {
    const text = await store.read(date);
    const stored = text === undefined ? undefined : await storedDay(date, text);
    // Only new stories of ours outrank an equally recent document. Otherwise two writers would take turns for ever.
    const merged = mark === undefined || !stored ? mergeDay(stored, wire) : mergeDay(wire, stored);
    const mergedText = formatDay(merged);
    const newMark = (mergedText === text && marks.get(date)) || (await store.write(date, mergedText));
    marks.set(date, newMark);
    keep(merged, newMark);
    for (const what of [`cannot write ${date}`, `cannot read ${date}`]) failures.delete(what);
  }

  return {
    open: async () => {
      for (const what of failures.keys()) if (!what.startsWith("cannot read")) failures.delete(what);
      marks = new Map((await store.list().catch((error) => fail("cannot list its days", error))) ?? marks);
    },
    dates: () => [...new Set([...held.keys(), ...[...marks.keys()].filter(isReadable)])].sort().reverse(),
    day,
    hold,
    story,
    heldStory: (id) => held.get(index.dateOf(id) ?? "")?.byId.get(id),
    heldArticle: (like) =>
      [...held.values()]
        .map(({ byHeadline }) => byHeadline.get(like.headline))
        .find((story) => story && articleKey(story) === articleKey(like)),
    add: async (wire) => void keep(mergeDay(await hold(wire.date), wire), undefined),
    save: async () => {
      const waiting = [...held].filter(([date, { mark }]) => mark === undefined || mark !== marks.get(date)).values();
      const writer = async (): Promise<void> => {
        for (const [date, day] of waiting) {
          const work = (): Promise<void> => saveDay(date, day);
          await (store.exclusively?.(date, work) ?? work()).catch((error) => fail(`cannot write ${date}`, error));
        }
      };
      await Promise.all(Array.from({ length: WRITERS }, writer));
    },
    release: (except) => {
      for (const [date, { mark }] of held)
        if (mark && mark === marks.get(date) && !except.includes(date)) held.delete(date);
    },
    failures: () => [...failures.values()],
  };
}
