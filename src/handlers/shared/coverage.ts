// Says for each publication whether it is being read, and when it last gave a story.

import { roster } from "../../../generated/roster.ts";
import type { PublicationCoverage } from "../../domain/coverage.ts";
import { addDays } from "../../lib/dates/dates.ts";
import type { IndexReader } from "../../storage/index/index-reader.ts";
import { getLastStoryTimes } from "../../storage/index/query/publishers.ts";
import type { Snapshot } from "../../storage/snapshot.ts";

export interface CoverageReport {
  /** `unknown`: the wire does not say what it reads, and has no recent story from this publication. */
  readonly coverage: PublicationCoverage["status"] | "unknown";
  readonly coverage_detail: string;
  /** The time of its newest story in the whole archive. */
  readonly last_story_at: string | null;
}

const lastStoryTimes = new WeakMap<IndexReader, ReadonlyMap<string, string>>();

/** Returns a function that reports on a publication, given its name in the roster's spelling. */
export async function loadCoverage(snapshot: Snapshot | undefined): Promise<(name: string) => CoverageReport> {
  if (!snapshot) return () => ({ coverage: "failing", coverage_detail: "no wire is loaded", last_story_at: null });
  const names = roster.publications.map(({ name }) => name);
  const times = lastStoryTimes.get(snapshot.index) ?? (await getLastStoryTimes(snapshot.index, names));
  lastStoryTimes.set(snapshot.index, times);
  return (name) => reportCoverage(snapshot, name, times.get(name));
}

export function reportCoverage(snapshot: Snapshot, name: string, lastStoryAt: string | undefined): CoverageReport {
  const { current, coverage, windowDays } = snapshot;
  const report = (status: CoverageReport["coverage"], detail: string): CoverageReport => ({
    coverage: status,
    coverage_detail: detail,
    // An invented story is not one that the publication gave.
    last_story_at: (current.origin !== "sample" && lastStoryAt) || null,
  });
  const stated = coverage?.[name];
  if (current.origin === "sample" && (!stated || stated.status === "read")) {
    return report("not_read", "only the invented sample is being served");
  }
  if (stated) return report(stated.status, stated.detail);
  const start = addDays(current.date, 1 - windowDays);
  return lastStoryAt && lastStoryAt >= start
    ? report("read", "the wire carries its stories")
    : report("unknown", `the wire has no story from it since ${start}, and does not say whether it reads it`);
}

/**
 * The notice for a result that is filtered or attributed to a publication that is not being read. Undefined if it is
 * being read. `name` is in the roster's spelling.
 */
export async function getCoverageNotice(snapshot: Snapshot, name: string | undefined): Promise<string | undefined> {
  if (name === undefined) return undefined;
  const { coverage, coverage_detail, last_story_at } = (await loadCoverage(snapshot))(name);
  // The sample has its own warning, which says more than this would beside one of its stories.
  const isInSample = snapshot.current.origin === "sample" && lastStoryTimes.get(snapshot.index)?.has(name);
  if (coverage === "read" || isInSample) return undefined;
  const last = last_story_at ? ` Its last story here is of ${last_story_at.slice(0, 10)}.` : "";
  return (
    `${name} is not covered${coverage === "failing" ? " at present" : ""}: ${coverage_detail}.${last} ` +
    "Finding no story here does not mean that it published none."
  );
}
