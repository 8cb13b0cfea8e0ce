// The archive's documents in KV, as `PREFIX/day/DATE`.

import type { ArchiveStore } from "../../storage/archive/store.ts";

/** A listing can be this much older than the last write. */
const LISTING_LAG_MS = 60_000;

export function createKvArchiveStore(kv: KVNamespace, prefix: string, now: () => number): ArchiveStore {
  const days = `${prefix}/day/`;
  const recentWrites = new Map<string, { mark: string; at: number }>();
  const read = async (date: string): Promise<string | undefined> => (await kv.get(days + date)) ?? undefined;
  return {
    name: "KV",
    list: async () => {
      const versions = new Map<string, string>();
      for (const { name, metadata } of await listAll<{ mark: string }>(kv, days)) {
        versions.set(name.slice(days.length), metadata?.mark ?? "imported");
      }
      for (const [date, { mark, at }] of recentWrites) {
        if (versions.get(date) === mark || now() - at > LISTING_LAG_MS) recentWrites.delete(date);
        else versions.set(date, mark);
      }
      return versions;
    },
    read,
    write: async (date, text) => {
      const mark = crypto.randomUUID();
      await kv.put(days + date, text, { metadata: { mark } });
      recentWrites.set(date, { mark, at: now() });
      return mark;
    },
    setAside: async (date) => kv.put(`corrupt/${days}${date}/${now()}`, (await read(date)) ?? ""),
  };
}

/** Deletes the values that release 1.1 derived from the documents. It derives them again if it is deployed again. */
export async function deletePreparedValues(kv: KVNamespace, prefix: string): Promise<void> {
  for (const { name } of await listAll(kv, `${prefix}/prepared-1/`)) await kv.delete(name);
}

async function listAll<Metadata>(kv: KVNamespace, prefix: string): Promise<KVNamespaceListKey<Metadata>[]> {
  const keys: KVNamespaceListKey<Metadata>[] = [];
  let cursor: string | undefined;
  do {
    const page = await kv.list<Metadata>({ prefix, cursor });
    keys.push(...page.keys);
    cursor = page.list_complete ? undefined : page.cursor;
  } while (cursor);
  return keys;
}
