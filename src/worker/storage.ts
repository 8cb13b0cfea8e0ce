import type { Story } from "../../generated/schemas.ts";
import type { ArchiveStore } from "../sources/archive-store.ts";
import type { Schedule } from "../sources/polling.ts";
import type { SavedIndex } from "../sources/story-index.ts";
import type { Edition } from "../wire/edition.ts";
import type { RefreshState } from "../wire/snapshot.ts";

/** How the last refresh went, and which version it left to be served. */
export interface Status extends RefreshState {
  readonly version: string | undefined;
  /** Still stored, for isolates that have not seen the change. */
  readonly previousVersion: string | undefined;
  /** The place in the list of the source that gave it. */
  readonly giver: number | undefined;
  readonly dueAt: number;
  readonly schedules: readonly Schedule[];
}

/** What a refresh prepares for requests. All of it can be made again from the sources and the archive. */
interface Prepared {
  status: Status;
  ids: SavedIndex;
  [today: `today/${string}`]: {
    readonly today: Edition;
    readonly dates: readonly string[];
    readonly windowDates: readonly string[];
    readonly siteLlmsTxt: string | undefined;
  };
  [window: `window/${string}`]: {
    readonly firstDate: string;
    readonly stories: readonly Story[];
    readonly analysis: string;
  };
}

export interface WireStorage {
  readonly archive: ArchiveStore;
  get<Name extends keyof Prepared>(name: Name): Promise<Prepared[Name] | undefined>;
  put<Name extends keyof Prepared>(name: Name, value: Prepared[Name]): Promise<void>;
  delete(name: keyof Prepared): Promise<void>;
}

/** A release that changes the shape of `Prepared` raises this number, and so prepares everything afresh. */
const PREPARED = "prepared-1";

/** The archive and the prepared values in one KV namespace, under a prefix for each list of sources. */
export function wireStorage(kv: KVNamespace, prefix: string): WireStorage {
  const keyOf = (name: string): string => `${prefix}/${PREPARED}/${name}`;
  return {
    archive: kvArchive(kv, `${prefix}/day/`),
    get: async <Name extends keyof Prepared>(name: Name) =>
      (await kv.get<Prepared[Name]>(keyOf(name), "json")) ?? undefined,
    put: (name, value) => kv.put(keyOf(name), JSON.stringify(value)),
    delete: (name) => kv.delete(keyOf(name)),
  };
}

function kvArchive(kv: KVNamespace, prefix: string): ArchiveStore {
  const read = async (date: string): Promise<string | undefined> => (await kv.get(prefix + date)) ?? undefined;
  return {
    name: "KV",
    list: async () => {
      const marks = new Map<string, string>();
      let cursor: string | undefined;
      do {
        const page = await kv.list<{ mark: string }>({ prefix, cursor });
        for (const { name, metadata } of page.keys) marks.set(name.slice(prefix.length), metadata?.mark ?? "imported");
        cursor = page.list_complete ? undefined : page.cursor;
      } while (cursor);
      return marks;
    },
    read,
    write: async (date, text) => {
      const mark = crypto.randomUUID();
      await kv.put(prefix + date, text, { metadata: { mark } });
      return mark;
    },
    setAside: async (date) => kv.put(`corrupt/${prefix}${date}/${Date.now()}`, (await read(date)) ?? ""),
  };
}
