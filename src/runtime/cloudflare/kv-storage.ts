import type { Story } from "../../../generated/schemas.ts";
import type { PublishedWire } from "../../domain/published-wire.ts";
import type { Schedule } from "../../ingest/sources/poller.ts";
import type { SavedIdIndex } from "../../storage/archive/id-index.ts";
import type { ArchiveStore } from "../../storage/archive/store.ts";
import type { RefreshState } from "../../storage/snapshot.ts";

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
  ids: SavedIdIndex;
  [today: `today/${string}`]: {
    readonly today: PublishedWire;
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
export function createKvStorage(kv: KVNamespace, prefix: string): WireStorage {
  const toKey = (name: string): string => `${prefix}/${PREPARED}/${name}`;
  return {
    archive: createKvArchiveStore(kv, `${prefix}/day/`),
    get: async <Name extends keyof Prepared>(name: Name) =>
      (await kv.get<Prepared[Name]>(toKey(name), "json")) ?? undefined,
    put: (name, value) => kv.put(toKey(name), JSON.stringify(value)),
    delete: (name) => kv.delete(toKey(name)),
  };
}

function createKvArchiveStore(kv: KVNamespace, prefix: string): ArchiveStore {
  const read = async (date: string): Promise<string | undefined> => (await kv.get(prefix + date)) ?? undefined;
  return {
    name: "KV",
    list: async () => {
      const versions = new Map<string, string>();
      let cursor: string | undefined;
      do {
        const page = await kv.list<{ mark: string }>({ prefix, cursor });
        for (const { name, metadata } of page.keys)
          versions.set(name.slice(prefix.length), metadata?.mark ?? "imported");
        cursor = page.list_complete ? undefined : page.cursor;
      } while (cursor);
      return versions;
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
