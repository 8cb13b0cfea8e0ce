// The refresh that both runtimes share: poll the sources, archive what is new, and update the index. A real wire is
// archived before it is indexed or served, so a kill at any point loses nothing that was handed out.

import type { Wire } from "../domain/wire.ts";
import { withoutDuplicates } from "../domain/wire.ts";
import { formatInstant } from "../lib/dates/dates.ts";
import { type Archive, createArchive, describeArchiveFailure } from "../storage/archive/archive.ts";
import { type ArchiveStore, createMemoryArchiveStore } from "../storage/archive/store.ts";
import { type Database, IndexError, type Statement } from "../storage/index/database.ts";
import { commit, type IndexReader, openIndex } from "../storage/index/index-reader.ts";
import type { Failure, SnapshotFacts } from "../storage/snapshot.ts";
import { chooseCurrentWire, pollSources, type Selection } from "./select-source.ts";
import type { Poller } from "./sources/poller.ts";
import type { SourceResult } from "./sources/source.ts";
import { createStepRunner, type Step } from "./update-step.ts";

export interface RefreshJobOptions {
  readonly pollers: readonly Poller[];
  readonly store: ArchiveStore;
  /** These are called at each refresh, and return the same database each time. */
  readonly getDatabase: () => Promise<Database>;
  /** The sample is never archived, and its index must not replace one that another process uses. */
  readonly getSampleDatabase: () => Promise<Database>;
  readonly storiesPerStep: number;
  /** Limits the search of unindexed days for an id that has been served. Without it, all of them are read. */
  readonly maxUnindexedDaysRead?: number;
  readonly now: () => number;
  /** Gives statements to commit with the index's update. Any that it gives move the index to a new revision. */
  readonly beforeCommit?: (wire: Wire, facts: SnapshotFacts, index: IndexReader) => Promise<Statement[]>;
}

/** What a refresh leaves to be served. */
export interface Served {
  /** The same object as the last time, if it has not changed. */
  readonly wire: Wire;
  readonly facts: SnapshotFacts;
  readonly database: Database;
  readonly index: IndexReader;
  readonly archive: Archive;
}

export interface RefreshResult {
  readonly served: Served | undefined;
  /** When the first of the sources that were needed is due again. */
  readonly dueAt: number;
  readonly failures: readonly Failure[];
}

export interface RefreshJob {
  poll(): Promise<Selection>;
  /** Runs one step. More are needed while the index's summary shows progress. Throws an `IndexError` if it fails. */
  update(selection: Selection, isDamaged?: boolean): Promise<RefreshResult>;
}

/** A step that loses a race is planned again. Each loss means that another process has done some of the work. */
const MAX_ATTEMPTS = 20;

export function createRefreshJob(options: RefreshJobOptions): RefreshJob {
  const { pollers, store, storiesPerStep, now } = options;
  const realPollers = pollers.filter(({ source }) => source.origin !== "sample");
  const samplePoller = pollers.find(({ source }) => source.origin === "sample");
  const archive = createArchive(store, now);
  const runStep = createStepRunner(archive, storiesPerStep, options.maxUnindexedDaysRead);
  const listedWires = new WeakMap<Wire, Wire>();
  let sample: { result: SourceResult; archive: Archive } | undefined;

  async function finish(
    from: Pick<Served, "database" | "index" | "archive">,
    step: Step,
    current: Wire | undefined,
    stated: Pick<SnapshotFacts, "siteLlmsTxt" | "coverage">,
  ): Promise<Served | undefined> {
    const wire = current && (listedWires.get(current) ?? withoutDuplicates(current));
    if (current && wire) listedWires.set(current, wire);
    const facts = wire && { current: summarizeWire(wire), dates: step.dates, ...stated };
    const extra = (wire && facts && (await options.beforeCommit?.(wire, facts, from.index))) ?? [];
    const statements = [...step.statements, ...extra];
    const summary = step.summary ?? (extra.length > 0 ? (from.index.summary ?? undefined) : undefined);
    const index =
      statements.length > 0 || summary ? await commit(from.database, from.index, statements, summary) : from.index;
    return wire && facts && { ...from, index, wire, facts };
  }

  async function updateReal(
    { best, coverage }: Selection,
    isDamaged: boolean,
    failures: Failure[],
  ): Promise<Served | undefined> {
    const isListed = await archive.open();
    try {
      if (isListed && !best && archive.versions().size === 0) return undefined;
      const database = await options.getDatabase();
      const indexProblem = await database.check?.();
      const index = await openIndex(database, isDamaged);
      const step = await runStep({
        index,
        isListed,
        // The previous wire is added again, in case the store still answers with a document from before it.
        wires: [best?.previous, best?.result.current].filter((wire) => wire !== undefined),
        history: best?.result.history ?? [],
        sourceName: best?.poller.source.name ?? "",
      });
      const current = chooseCurrentWire(step.archived, await findNewestDay(archive, step.dates), now());
      archive.release(step.dates[0]);
      failures.push(
        ...step.sourceProblems.flatMap((problem) => best?.poller.toFailure(problem) ?? []),
        ...step.archiveProblems.map((problem) => describeArchiveFailure(store, problem, now())),
        ...(indexProblem ? [describeIndexFailure(indexProblem, now())] : []),
      );
      return await finish({ database, index, archive }, step, current, {
        siteLlmsTxt: best?.result.siteLlmsTxt,
        coverage,
      });
    } finally {
      failures.unshift(...archive.failures());
    }
  }

  async function updateSample(
    result: SourceResult,
    { coverage }: Selection,
    isDamaged: boolean,
  ): Promise<Served | undefined> {
    if (sample?.result !== result) sample = { result, archive: await createSampleArchive(result, now) };
    const database = await options.getSampleDatabase();
    const index = await openIndex(database, isDamaged);
    const step = await createStepRunner(
      sample.archive,
      storiesPerStep,
    )({ index, isListed: true, wires: [], history: [], sourceName: "" });
    return finish({ database, index, archive: sample.archive }, step, result.current, {
      siteLlmsTxt: undefined,
      coverage,
    });
  }

  async function attempt(selection: Selection, isDamaged: boolean): Promise<RefreshResult> {
    const failures: Failure[] = [];
    const isSampleOnly = samplePoller && realPollers.length === 0;
    const real = isSampleOnly ? undefined : await updateReal(selection, isDamaged, failures);
    const sampleResult = real ? undefined : await samplePoller?.poll();
    const served = sampleResult ? await updateSample(sampleResult, selection, isDamaged) : real;
    const schedules = [...selection.polled, ...(sampleResult && samplePoller ? [samplePoller] : [])].map((poller) =>
      poller.schedule(),
    );
    return {
      served,
      dueAt: Math.min(...schedules.map(({ dueAt }) => dueAt)),
      failures: [...schedules.flatMap((schedule) => schedule.failures), ...failures],
    };
  }

  return {
    poll: () => pollSources(realPollers, now),
    update: async (selection, isDamaged = false) => {
      let [mustRebuild, hasRebuilt] = [isDamaged, isDamaged];
      for (let attempts = 1; ; attempts++) {
        try {
          return await attempt(selection, mustRebuild);
        } catch (error) {
          const kind = error instanceof IndexError ? error.kind : "unavailable";
          if (kind === "unavailable" || attempts === MAX_ATTEMPTS || (kind === "damaged" && hasRebuilt)) throw error;
          mustRebuild = kind === "damaged";
          hasRebuilt ||= mustRebuild;
        }
      }
    },
  };
}

export function describeIndexFailure(cause: string, now: number): Failure {
  return { at: formatInstant(now), message: `index: ${cause}`, publicMessage: `index: ${cause}` };
}

export function isIndexFailure({ message }: Failure): boolean {
  return message.startsWith("index: ");
}

/** The sample's week, in an archive of its own. */
export async function createSampleArchive({ current, history }: SourceResult, now: () => number): Promise<Archive> {
  const archive = createArchive(createMemoryArchiveStore(), now);
  for (const wire of [current, ...(await Promise.all(history.map(({ load }) => load())))]) await archive.add(wire);
  return archive;
}

async function findNewestDay(archive: Archive, dates: readonly string[]): Promise<Wire | undefined> {
  for (const date of dates) {
    const day = await archive.find(date);
    if (day) return day;
  }
  return undefined;
}

function summarizeWire({ date, generatedAt, origin, stories, withheld }: Wire): SnapshotFacts["current"] {
  return { date, generatedAt, origin, storyCount: stories.length, withheldCount: withheld.length };
}
