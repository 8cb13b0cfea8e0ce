// Opens the index, and reads it at one revision.

import { type Database, IndexError, type Statement, toIndexError } from "./database.ts";
import { CREATE_TABLES, DROP_TABLES } from "./schema.ts";

/** What the index holds, kept beside it so that no request has to count. */
export interface IndexSummary {
  /** Listed stories: an article under two ids counts once. */
  readonly storyCount: number;
  /** The dates of the oldest and the newest story, or null without any. */
  readonly firstDate: string | null;
  readonly lastDate: string | null;
  /** The dates whose documents cannot be read. */
  readonly unreadableDates: readonly string[];
  /** Null once the whole archive is indexed. */
  readonly progress: BuildProgress | null;
}

/** The newest days are indexed first. Some days before `coveredFrom` may be in it already. */
export interface BuildProgress {
  /** Every day from this date on is indexed. */
  readonly coveredFrom: string;
  readonly indexedDays: number;
  readonly totalDays: number;
}

/** The index at one revision. All the reads of a request go through one reader, so a reply never mixes two. */
export interface IndexReader {
  readonly revision: string;
  /** Null until a refresh has written to it. */
  readonly summary: IndexSummary | null;
  /** Runs queries in one round trip. Throws an `IndexError`, also if the index has moved on from this revision. */
  read<Values extends readonly unknown[]>(...statements: readonly Statement[]): Promise<Values>;
}

interface Meta {
  readonly version: string;
  readonly revision: string;
  readonly summary: IndexSummary | null;
}

const READ_META = {
  sql: "SELECT json_object('version', version, 'revision', revision, 'summary', json(summary)) FROM meta",
};
const HAS_LOST_META = {
  sql: "SELECT max(name = 'documents') AND NOT max(name = 'meta') FROM sqlite_master",
};
const READ_REVISION = { sql: "SELECT json_quote(revision) FROM meta" };

const PAGES_PER_MERGE = 300;

/** Returns undefined if the index is missing or has another version. */
export async function readIndex(database: Database): Promise<IndexReader | undefined> {
  const meta = await readMeta(database);
  return meta?.version === database.version ? createReader(database, meta.revision, meta.summary) : undefined;
}

/** Opens the index for a refresh. One that is missing, damaged or of another version is replaced by an empty one. */
export async function openIndex(database: Database, isDamaged: boolean): Promise<IndexReader> {
  const { version } = database;
  let meta = isDamaged
    ? ("damaged" as const)
    : await readMeta(database).catch((error: IndexError) =>
        error.kind === "damaged" ? error.kind : Promise.reject(error),
      );
  if (meta === "damaged" || meta?.version !== version) {
    if (meta === "damaged") await database.discard?.();
    const insert = { sql: "INSERT OR IGNORE INTO meta VALUES (1, ?, ?, NULL)", params: [version, crypto.randomUUID()] };
    // Where there are no tables, nothing is dropped: another process may be creating them.
    const isNew = meta === undefined && !(await database.read([HAS_LOST_META]).catch(rethrow))[0];
    await write(database, [...(isNew ? [] : DROP_TABLES), ...CREATE_TABLES, insert]);
    meta = await readMeta(database);
  }
  if (meta?.version !== version) throw new IndexError("changed", "another writer replaced it");
  return createReader(database, meta.revision, meta.summary);
}

/**
 * Applies statements as one transaction, which fails if another writer has changed the index since `reader` was opened.
 * With a new summary, the index moves to a new revision. Returns the reader to use afterwards.
 */
export async function commit(
  database: Database,
  reader: IndexReader,
  statements: readonly Statement[],
  summary?: IndexSummary,
): Promise<IndexReader> {
  const revision = summary ? crypto.randomUUID() : reader.revision;
  const guard = {
    sql: "UPDATE meta SET revision = CASE revision WHEN ? THEN ? END, summary = ?",
    params: [reader.revision, revision, JSON.stringify(summary ?? reader.summary)],
  };
  await write(database, [guard, ...statements]);
  return summary ? createReader(database, revision, summary) : reader;
}

/** Merges the segments that a build leaves in the full-text index, a little at a time. No answer changes. */
export async function mergeSegments(database: Database, reader: IndexReader): Promise<void> {
  const [pages] = await reader.read<[number]>({ sql: "SELECT count(*) FROM postings_data" });
  const merge = { sql: `INSERT INTO postings (postings, rank) VALUES ('merge', -${PAGES_PER_MERGE})` };
  await write(database, Array(Math.ceil(pages / PAGES_PER_MERGE) + 1).fill(merge));
}

function createReader(database: Database, revision: string, summary: IndexSummary | null): IndexReader {
  return {
    revision,
    summary,
    read: async <Values extends readonly unknown[]>(...statements: readonly Statement[]) => {
      if (statements.length === 0) return [] as unknown as Values;
      const [current, ...values] = await database.read([READ_REVISION, ...statements]).catch(rethrow);
      if (current !== revision) throw new IndexError("changed", "another writer changed it");
      return values as unknown as Values;
    },
  };
}

/** Undefined if there are no tables, and null if the row is gone. */
async function readMeta(database: Database): Promise<Meta | null | undefined> {
  try {
    return (await database.read([READ_META]))[0] as Meta | null;
  } catch (error) {
    return toIndexError(error).kind === "changed" ? undefined : rethrow(error);
  }
}

function write(database: Database, statements: readonly Statement[]): Promise<void> {
  return database.write(statements).catch(rethrow);
}

function rethrow(error: unknown): never {
  throw toIndexError(error);
}
