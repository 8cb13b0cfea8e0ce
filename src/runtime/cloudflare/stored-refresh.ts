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
import { runSync } from "../../lib/time-slicing.ts";
import type { ArchiveStore } from "../../storage/archive/store.ts";
import type { Database, Statement } from "../../storage/index/database.ts";
import { commit, type IndexReader, openIndex } from "../../storage/index/index-reader.ts";
import { readState, saveState } from "../../storage/index/state.ts";
import type { RefreshState, SnapshotFacts } from "../../storage/snapshot.ts";

/** The names of the stored values. `served` and `today` are committed with the stories that they describe. */
export const STATE = { status: "status", served: "served", today: "today" } as const;

/** How the last refresh went. */
export interface Status extends RefreshState {
  readonly dueAt: number;
}

export interface StoredFacts extends SnapshotFacts {
  /** Of the current wire. */
  readonly hash: string;
}

export interface StoredRefreshOptions {
  readonly sources: readonly Source[];
  readonly store: ArchiveStore;
  readonly database: Database;
  readonly now: () => number;
  readonly log: Log;
}

export interface RunOptions {
  /** A source that falls due within this time is read now. */
  readonly earlyMs: number;
  readonly maxSteps: number;
  readonly isDamaged: boolean;
}

/** A step takes about 150 of an invocation's 1,000 D1 queries at most, and a third of its memory. */
const STORIES_PER_STEP = 2000;

/** Returns whether the index had to be created. */
export async function runStoredRefresh(
  { sources, store, database, now, log }: StoredRefreshOptions,
  run: RunOptions,
): Promise<boolean> {
  const opened = await openIndex(database, run.isDamaged);
  const resumed = await Promise.all(
    sources.map((source, at) => resumePoller(opened, source, `${at} ${source.name}`, now, run.earlyMs)),
  );
  let [served] = await readState(opened, [STATE.served]);
  const hashes = new WeakMap<Wire, string>();
  const job = createRefreshJob({
    pollers: resumed.map(({ poller }) => poller),
    store,
    getDatabase: async () => database,
    // A Worker has no other SQLite. The sample is served only while the archive is empty or unused.
    getSampleDatabase: async () => database,
    storiesPerStep: STORIES_PER_STEP,
    now,
    beforeCommit: async (wire, facts, index) => {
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
  while (result.served?.index.summary?.progress && ++steps < run.maxSteps);

  for (const { message } of result.failures) log("warn", "refresh_failed", { message });
  const status: Status = { refreshedAt: formatInstant(now()), failures: result.failures, dueAt: result.dueAt };
  const statements = [...saveState(STATE.status, JSON.stringify(status)), ...resumed.flatMap(({ save }) => save())];
  await commit(database, result.served?.index ?? (await openIndex(database, false)), statements);
  return opened.summary === null;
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
  const [state, wire] = (await readState(index, [stateName, wireName])).map((json) => json && JSON.parse(json)) as [
    { schedule: Schedule; result?: Omit<SourceResult, "current"> } | undefined,
    Wire | undefined,
  ];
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
