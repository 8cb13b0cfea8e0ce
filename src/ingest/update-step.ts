// One step of bringing storage up to date: it archives new wires, then plans the index's update from the documents.
// A step has a bounded size and takes recent days first, so a build of years can stop and resume anywhere.

import type { Wire } from "../domain/wire.ts";
import { addDays, DAY_MS } from "../lib/dates/dates.ts";
import { compareText, getErrorMessage } from "../lib/text/text.ts";
import type { Archive } from "../storage/archive/archive.ts";
import { DayFormatError } from "../storage/archive/day-format.ts";
import type { Statement } from "../storage/index/database.ts";
import type { IndexReader, IndexSummary } from "../storage/index/index-reader.ts";
import { readState, saveState } from "../storage/index/state.ts";
import {
  type DocumentChange,
  type IndexedDocument,
  planUpdate,
  readIndexedDocuments,
} from "../storage/index/update/update-index.ts";
import type { EarlierWire } from "./sources/source.ts";
import { assignStableIds, type History } from "./stable-ids.ts";

export interface StepInput {
  readonly index: IndexReader;
  /** False if the archive could not be listed. No day is then taken to be gone. */
  readonly isListed: boolean;
  /** The wires to archive, oldest first. */
  readonly wires: readonly Wire[];
  /** Their source's earlier wires, and its name. */
  readonly history: readonly EarlierWire[];
  readonly sourceName: string;
}

export interface Step {
  /** The last of the input's wires, as it was archived. */
  readonly archived: Wire | undefined;
  /** To be committed. `summary` is undefined if no answer changes. */
  readonly statements: readonly Statement[];
  readonly summary: IndexSummary | undefined;
  /** The readable dates, newest first. */
  readonly dates: readonly string[];
  readonly archiveProblems: readonly string[];
  readonly sourceProblems: readonly string[];
}

/** For each earlier wire of a source: the version that was archived, or that could not be loaded and why. */
type Imports = Record<string, [version: string, problem?: string]>;

/** Reading a day costs about as much as this many stories, so that a step of tiny days is bounded too. */
const STORIES_PER_DOCUMENT = 20;

const RECENT_DAYS = 32;

export function createStepRunner(
  archive: Archive,
  maxStories: number,
  maxUnindexedDaysRead = Number.POSITIVE_INFINITY,
): (input: StepInput) => Promise<Step> {
  /** The version of its day that held each wire. If the day changes, the wire is added again in case it was lost. */
  const archived = new WeakMap<Wire, { wire: Wire; version?: string | undefined }>();

  async function addWire(wire: Wire, history: History): Promise<void> {
    const before = archived.get(wire);
    if (before && before.version === archive.versions().get(wire.date)) return;
    const stable = before?.wire ?? (await assignStableIds(wire, history));
    await archive.add(stable, before !== undefined);
    archived.set(wire, { wire: stable });
  }

  /** Returns the earlier wires that are left for later steps. */
  async function importHistory(
    waiting: readonly EarlierWire[],
    imports: Imports,
    history: History,
  ): Promise<readonly EarlierWire[]> {
    const loaded: Wire[] = [];
    let [room, taken] = [maxStories, 0];
    for (const { name, version, load } of waiting) {
      if (room <= 0) break;
      taken++;
      imports[name] = [version];
      const wire = await load().catch((error) => void imports[name]?.push(getErrorMessage(error)));
      room -= STORIES_PER_DOCUMENT + (wire?.stories.length ?? 0);
      if (wire) loaded.push(wire);
    }
    // Oldest first, so that a reused id keeps its first meaning.
    for (const wire of loaded.reverse().sort((left, right) => compareText(left.date, right.date)))
      await archive.add(await assignStableIds(wire, history));
    return waiting.slice(taken);
  }

  async function readDocuments(
    dates: readonly string[],
    versions: ReadonlyMap<string, string>,
  ): Promise<DocumentChange[]> {
    const changes: DocumentChange[] = [];
    let room = maxStories;
    for (const date of dates) {
      if (room <= 0) break;
      const change = await readDocument(archive, date, versions.get(date) ?? "");
      room -= STORIES_PER_DOCUMENT + (change.wire?.stories.length ?? 0);
      changes.push(change);
    }
    return changes;
  }

  return async ({ index, isListed, wires, history: earlierWires, sourceName }) => {
    const documents = await readIndexedDocuments(index);
    let versions = archive.versions();
    const isIndexed = (date: string): boolean =>
      documents.get(date)?.version === versions.get(date) && archive.isSaved(date);
    const history = { archive, index, isIndexed, maxUnindexedDaysRead };

    const stateName = `imports ${sourceName}`;
    const [savedImports = "{}"] = earlierWires.length > 0 ? await readState(index, [stateName]) : [];
    const imports: Imports = JSON.parse(savedImports);
    const waiting = earlierWires.filter(({ name, version, date }) => {
      const [imported, problem] = imports[name] ?? [];
      return imported !== version || (!problem && (!versions.has(date) || Boolean(documents.get(date)?.error)));
    });
    const inBuildOrder = createBuildOrder([...versions.keys(), ...wires.map(({ date }) => date)]);
    waiting.sort((left, right) => inBuildOrder(left.date, right.date));
    const unimported = await importHistory(waiting, imports, history);
    for (const wire of wires) await addWire(wire, history);
    await archive.save();
    versions = archive.versions();
    for (const wire of wires) Object.assign(archived.get(wire) ?? {}, { version: versions.get(wire.date) });

    // A day whose read failed is tried again, but last, so that it cannot hold up the others.
    const hasFailed = (date: string): number => Number(Boolean(documents.get(date)?.error));
    const outdated = [...versions.keys()]
      .filter((date) => documents.get(date)?.version !== versions.get(date))
      .sort((left, right) => hasFailed(left) - hasFailed(right) || inBuildOrder(left, right));
    const changes = (await readDocuments(outdated, versions)).filter(
      (change) => !isSameFailure(change, documents.get(change.date)),
    );
    const removedDates = isListed
      ? await findRemovedDates(
          archive,
          [...documents.keys()].filter((date) => !versions.has(date)),
        )
      : [];
    const update =
      changes.length + removedDates.length > 0
        ? await planUpdate(index, changes, removedDates, [...documents.keys()])
        : undefined;

    for (const date of removedDates) documents.delete(date);
    for (const { date, version, error } of changes) documents.set(date, { version, error });
    for (const date of update?.invalidatedDates ?? []) documents.set(date, { version: "", error: null });
    const unreadable = [...documents]
      .filter(([, { error }]) => error)
      .sort(([left], [right]) => compareText(right, left));
    const dates = [...new Set([...versions.keys(), ...documents.keys()])]
      .filter((date) => !hasFailed(date))
      .sort()
      .reverse();
    const pendingDates = new Set([
      ...dates.filter((date) => versions.has(date) && documents.get(date)?.version !== versions.get(date)),
      ...unimported.map(({ date }) => date),
    ]);

    const { storyCount = 0, firstDate = null, lastDate = null } = index.summary ?? {};
    const summary: IndexSummary = {
      storyCount: storyCount + (update?.addedStoryCount ?? 0),
      firstDate: update ? update.firstDate : firstDate,
      lastDate: update ? update.lastDate : lastDate,
      unreadableDates: unreadable.map(([date]) => date),
      progress: measureProgress(dates, pendingDates),
    };
    const importsJson = JSON.stringify(
      Object.fromEntries(earlierWires.flatMap(({ name }) => (imports[name] ? [[name, imports[name]]] : []))),
    );
    const last = wires.at(-1);
    return {
      archived: last && archived.get(last)?.wire,
      statements: [...(update?.statements ?? []), ...(waiting.length > 0 ? saveState(stateName, importsJson) : [])],
      summary: update || JSON.stringify(summary) !== JSON.stringify(index.summary) ? summary : undefined,
      dates,
      archiveProblems: unreadable.map(([date, { error }]) => `cannot read ${date}: ${error}`),
      sourceProblems: earlierWires.flatMap(
        ({ name, version }) => (imports[name]?.[0] === version && imports[name][1]) || [],
      ),
    };
  };
}

/**
 * Compares dates by when they should be indexed: recent days newest first, and then the rest oldest first. A day that
 * is added before indexed ones can make all of those be regrouped, and this way they are never more than the recent days.
 */
function createBuildOrder(knownDates: readonly string[]): (left: string, right: string) => number {
  const newest = Date.parse(knownDates.toSorted().at(-1) ?? "");
  const toAge = (date: string): number => Math.min((newest - Date.parse(date)) / DAY_MS, RECENT_DAYS);
  return (left, right) => toAge(left) - toAge(right) || compareText(left, right);
}

/** A document that is not in a known format is recorded under its version, so that it is not read until it changes. */
async function readDocument(archive: Archive, date: string, version: string): Promise<DocumentChange> {
  try {
    const wire = await archive.read(date);
    return wire ? { date, version, error: null, wire } : { date, version: "", error: "it is listed, but missing" };
  } catch (error) {
    return { date, version: error instanceof DayFormatError ? version : "", error: getErrorMessage(error) };
  }
}

function isSameFailure({ version, error }: IndexedDocument, before: IndexedDocument | undefined): boolean {
  return error !== null && error === before?.error && version === before.version;
}

/** A listing can lag behind a write, as KV's does, so a day counts as removed only if it cannot be found either. */
async function findRemovedDates(archive: Archive, unlisted: readonly string[]): Promise<string[]> {
  const removed: string[] = [];
  for (const date of unlisted) if ((await archive.read(date).catch(() => null)) === undefined) removed.push(date);
  return removed;
}

function measureProgress(dates: readonly string[], pendingDates: ReadonlySet<string>): IndexSummary["progress"] {
  const newestPending = [...pendingDates].sort().at(-1);
  if (newestPending === undefined) return null;
  const totalDays = new Set([...dates, ...pendingDates]).size;
  return { coveredFrom: addDays(newestPending, 1), indexedDays: totalDays - pendingDates.size, totalDays };
}
