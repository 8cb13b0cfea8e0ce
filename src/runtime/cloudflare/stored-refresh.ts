// Runs the shared refresh job in an isolate that remembers nothing. What a long-running process keeps in memory, each
// source's polling state and the wire that is served, is read from the index and saved to it.

import { groupEvents } from "../../analysis/events/cluster.ts";
import { publishWire } from "../../domain/published-wire.ts";
import type { Wire } from "../../domain/wire.ts";
import { createRefreshJob, type RefreshResult } from "../../ingest/refresh-job.ts";
import { createPoller, type Poller, type Schedule } from "../../ingest/sources/poller.ts";
import type { Source, SourceResult } from "../../ingest/sources/source.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { digestBytes } from "../../lib/hash.ts";
import type { Log } from "../../lib/log.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import { runSync } from "../../lib/time-slicing.ts";
import type { ArchiveStore } from "../../storage/archive/store.ts";
import { type Database, type Statement, toIndexError } from "../../storage/index/database.ts";
import { commit, type IndexReader, openIndex, readIndex } from "../../storage/index/index-reader.ts";
import { readState, saveState } from "../../storage/index/state.ts";
import type { RefreshState, SnapshotFacts } from "../../storage/snapshot.ts";
import type { Lease } from "./lease.ts";

/** The names of the stored values. `served` and `today` are committed with the stories that they describe. */
export const STATE = { status: "status", served: "served", today: "today" } as const;

/** How the last refresh that finished went. */
export interface Status extends RefreshState {
  readonly finishedAt: number;
  readonly dueAt: number;
}

export interface StoredFacts extends SnapshotFacts {
  /** Of the current wire. */
  readonly hash: string;
}

export interface StoredRefreshOptions {
  readonly sources: readonly Source[];
  readonly store: ArchiveStore;
  readonly lease: Lease;
  readonly now: () => number;
  readonly log: Log;
}

export interface RunOptions {
  /** A source that falls due within this time is read now. */
  readonly earlyMs: number;
  readonly maxSteps: number;
}

/** A day could not be archived. The message names the day and the cause. */
export class ArchiveWriteError extends Error {}

/** A step is planned in memory, of which an isolate has 128 MB. */
const STORIES_PER_STEP = 2000;
/** During a rebuild, the days that are searched for an earlier use of a new id. An invocation cannot read years. */
const MAX_UNINDEXED_DAYS_READ = 30;
/** No step starts after this many of an invocation's 1,000 D1 queries. Each statement of a batch is counted. */
const MAX_STATEMENTS = 600;

/** Throws if the index or a day cannot be written. What was served before then stays served. */
export async function runStoredRefresh(
  options: StoredRefreshOptions,
  run: RunOptions,
  isDamaged: boolean,
): Promise<void> {
  const { sources, store, lease, now, log } = options;
  const { database, countStatements } = withStatementCount(lease.database);
  // Under the lease nobody else is creating the index, so whatever is left of one that cannot be opened is dropped.
  const opened = (!isDamaged && (await readIndex(database))) || (await openIndex(database, true));
  let writeError: ArchiveWriteError | undefined;
  const resumed = await Promise.all(
    sources.map((source, at) => resumePoller(opened, source, `${at} ${source.name}`, now, run.earlyMs)),
  );
  let [served] = await readState(opened, [STATE.served]);
  const hashes = new WeakMap<Wire, string>();
  const job = createRefreshJob({
    pollers: resumed.map(({ poller }) => poller),
    store: {
      ...store,
      exclusively: (date, work) =>
        lease
          .renew()
          .then(work)
          .catch((cause) => {
            writeError = new ArchiveWriteError(`cannot write ${date}: ${getErrorMessage(cause)}`, { cause });
            throw cause;
          }),
    },
    getDatabase: async () => database,
    // A Worker has no other SQLite. The sample is served only while the archive is empty or unused.
    getSampleDatabase: async () => database,
    storiesPerStep: STORIES_PER_STEP,
    maxUnindexedDaysRead: MAX_UNINDEXED_DAYS_READ,
    now,
    beforeCommit: async (wire, facts, index) => {
      // Node serves an unsaved day from memory until it can be written. An isolate would forget stories that it served.
      if (writeError) throw writeError;
      if (index.revision !== opened.revision) [served] = await readState(index, [STATE.served]);
      const hash = hashes.get(wire) ?? (await digestBytes(new TextEncoder().encode(JSON.stringify(wire))));
      hashes.set(wire, hash);
      const json = JSON.stringify({ ...facts, hash } satisfies StoredFacts);
      if (json === served) return [];
      if (served?.includes(hash)) return saveState(STATE.served, json);
      log("info", "wire_loaded", { date: wire.date, origin: wire.origin, stories: wire.stories.length });
      return [
        ...saveState(STATE.served, json),
        ...saveState(STATE.today, JSON.stringify(runSync(publishWire(wire, groupEvents)))),
      ];
    },
  });

  const selection = await job.poll();
  let result: RefreshResult;
  let steps = 0;
  do result = await job.update(selection);
  while (result.served?.index.summary?.progress && ++steps < run.maxSteps && countStatements() < MAX_STATEMENTS);

  for (const { message } of result.failures) log("warn", "refresh_failed", { message });
  const status: Status = {
    refreshedAt: formatInstant(now()),
    finishedAt: now(),
    failures: result.failures,
    dueAt: result.dueAt,
  };
  const statements = [...saveState(STATE.status, JSON.stringify(status)), ...resumed.flatMap(({ save }) => save())];
  await commit(database, result.served?.index ?? (await openIndex(database, false)), statements);
}

/** Opens the index and reads what the last refresh left, in one round trip, because a new isolate waits for it. */
export async function readServed(
  database: Database,
): Promise<{ index?: IndexReader; status?: Status | undefined; facts?: StoredFacts | undefined }> {
  const sql = "SELECT group_concat(text, '') FROM (SELECT text FROM state WHERE name = ? ORDER BY part)";
  let values: unknown[] = [];
  const index = await readIndex({
    ...database,
    read: async (statements) => {
      if (values.length > 0) return database.read(statements);
      const all = await database.read([
        ...statements,
        { sql, params: [STATE.status] },
        { sql, params: [STATE.served] },
      ]);
      values = all.splice(statements.length);
      return all;
    },
  });
  const [status, facts] = values as [Status | null, StoredFacts | null];
  return index ? { index, status: status ?? undefined, facts: facts ?? undefined } : {};
}

/** Reads stored values by name. One that does not parse means that the index is damaged. */
export async function readValues<Values extends unknown[]>(
  index: IndexReader,
  names: readonly string[],
): Promise<Values> {
  const texts = await readState(index, names);
  try {
    return texts.map((json) => json && JSON.parse(json)) as Values;
  } catch (error) {
    throw toIndexError(error);
  }
}

function withStatementCount(database: Database): { database: Database; countStatements(): number } {
  let count = 0;
  const add = (statements: readonly Statement[]): readonly Statement[] => {
    count += statements.length;
    return statements;
  };
  return {
    database: {
      ...database,
      read: (statements) => database.read(add(statements)),
      write: (statements) => database.write(add(statements)),
    },
    countStatements: () => count,
  };
}

/** A source's last wire is stored apart from the rest of its state, and written only when it changes. */
async function resumePoller(
  index: IndexReader,
  source: Source,
  name: string,
  now: () => number,
  earlyMs: number,
): Promise<{ poller: Poller; save(): Statement[] }> {
  if (source.origin === "sample") return { poller: createPoller(source, now), save: () => [] };
  const [stateName, wireName] = [`source ${name}`, `wire ${name}`];
  const [state, wire] = await readValues<[{ schedule: Schedule; result?: Omit<SourceResult, "current"> }?, Wire?]>(
    index,
    [stateName, wireName],
  );
  const schedule = state && advanceSchedule(state.schedule, now(), earlyMs);
  const poller = createPoller(source, now, schedule, wire && state?.result && { ...state.result, current: wire });
  return {
    poller,
    save: () => {
      if (poller.schedule() === schedule) return [];
      const result = poller.lastGood();
      return [
        ...saveState(
          stateName,
          JSON.stringify({ schedule: poller.schedule(), result: result && { ...result, current: undefined } }),
        ),
        ...(result && result.current !== wire ? saveState(wireName, JSON.stringify(result.current)) : []),
      ];
    },
  };
}

function advanceSchedule(schedule: Schedule, now: number, earlyMs: number): Schedule {
  const isNear = schedule.dueAt <= now + earlyMs && (schedule.notBefore ?? 0) <= now;
  return isNear ? { ...schedule, dueAt: now } : schedule;
}
