// The archive's documents in KV, as `PREFIX/day/DATE`. The prefix is derived from the list of sources, so the days
// under the prefixes of earlier lists are read too, where they are. Nothing is copied, and only one prefix is written.

import { splitSourceList } from "../../config/source-list.ts";
import type { Wire } from "../../domain/wire.ts";
import { digest } from "../../lib/hash.ts";
import { formatDay, mergeDay, parseDay } from "../../storage/archive/day-format.ts";
import type { ArchiveStore } from "../../storage/archive/store.ts";

export interface KvArchiveStore extends ArchiveStore {
  /** Deletes the values that release 1.1 derived from the documents, if the last listing had any. */
  deletePreparedValues(): Promise<void>;
}

export interface KvArchiveOptions {
  readonly prefix: string;
  /** Called only when KV is listed, which few requests need. */
  readonly listEarlierPrefixes: () => readonly string[];
  readonly now: () => number;
}

/** A listing can be this much older than the last write. */
const LISTING_LAG_MS = 60_000;
/** The number of earlier lists grows factorially. Beyond this many sources, only their present order is tried. */
const MAX_REORDERED_SOURCES = 4;
const MAX_INHERITED_SOURCES = 8;

export function toPrefix(sourceList: string): string {
  return digest(sourceList, 8);
}

/**
 * The prefixes of the lists that are made of this list's sources, so that adding or reordering sources keeps the
 * history, while another site's wire stays apart. The sample is never archived, so a list may have ended with it.
 */
export function listInheritedPrefixes(sourceList: string): string[] {
  const sources = [...new Set(splitSourceList(sourceList))].filter((name) => name !== "sample");
  const mayReorder = sources.length <= MAX_REORDERED_SOURCES;
  const listChoices = (names: readonly string[]): string[] =>
    names.flatMap((name, at) => [
      name,
      ...listChoices(mayReorder ? names.toSpliced(at, 1) : names.slice(at + 1)).map((rest) => `${name},${rest}`),
    ]);
  return listChoices(sources.slice(0, MAX_INHERITED_SOURCES))
    .flatMap((list) => [list, `${list},sample`])
    .filter((list) => list !== sourceList)
    .map(toPrefix);
}

export function createKvArchiveStore(kv: KVNamespace, options: KvArchiveOptions): KvArchiveStore {
  const { prefix, listEarlierPrefixes, now } = options;
  const toKey = (date: string): string => `${prefix}/day/${date}`;
  const recentWrites = new Map<string, { mark: string; at: number }>();
  /** The keys of each date under earlier prefixes, with their marks. Undefined until KV has been listed. */
  let inherited: Map<string, { key: string; mark: string }[]> | undefined;
  let preparedKeys: string[] = [];

  const toVersion = (date: string, ownMark: string | undefined): string =>
    [ownMark, ...(inherited?.get(date) ?? []).map(({ mark }) => mark)].filter(Boolean).join(" ");

  async function list(): Promise<Map<string, string>> {
    const earlier = new Set(listEarlierPrefixes());
    const keys = await listAll<{ mark?: string }>(kv, earlier.size > 0 ? "" : `${prefix}/`);
    const marks = new Map<string, string>();
    inherited = new Map();
    preparedKeys = [];
    for (const { name: key, metadata } of keys) {
      const [, owner = "", date] = /^(.+)\/(?:day\/([^/]+)|prepared-1\/.+)$/.exec(key) ?? [];
      if (owner !== prefix && !earlier.has(owner)) continue;
      const mark = metadata?.mark ?? "imported";
      if (!date) preparedKeys.push(key);
      else if (owner === prefix) marks.set(date, mark);
      else inherited.set(date, [...(inherited.get(date) ?? []), { key, mark }]);
    }
    for (const [date, { mark, at }] of recentWrites) {
      if (marks.get(date) === mark || now() - at > LISTING_LAG_MS) recentWrites.delete(date);
      else marks.set(date, mark);
    }
    return new Map([...inherited.keys(), ...marks.keys()].map((date) => [date, toVersion(date, marks.get(date))]));
  }

  async function read(date: string): Promise<string | undefined> {
    if (!inherited) await list();
    const keys = [toKey(date), ...(inherited?.get(date) ?? []).map(({ key }) => key)];
    const texts = (await Promise.all(keys.map((key) => kv.get(key)))).filter((text) => text !== null);
    return texts.length > 1 ? mergeDocuments(date, texts) : texts[0];
  }

  return {
    name: "KV",
    list,
    read,
    write: async (date, text) => {
      const mark = crypto.randomUUID();
      await kv.put(toKey(date), text, { metadata: { mark } });
      recentWrites.set(date, { mark, at: now() });
      return toVersion(date, mark);
    },
    setAside: async (date) => kv.put(`corrupt/${toKey(date)}/${now()}`, (await read(date)) ?? ""),
    deletePreparedValues: async () => {
      for (const key of preparedKeys.splice(0)) await kv.delete(key);
    },
  };
}

/** Joins the documents of one date. The first is returned as it is if it cannot be read, so that this is reported. */
function mergeDocuments(date: string, texts: readonly string[]): string | undefined {
  const [first, ...others] = texts.map((text): Wire | undefined => {
    try {
      return parseDay(date, text);
    } catch {
      return undefined;
    }
  });
  return first ? formatDay(others.reduce<Wire>((merged, other) => mergeDay(other, merged), first)) : texts[0];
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
