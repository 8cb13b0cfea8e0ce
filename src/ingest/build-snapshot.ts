import { groupEvents } from "../analysis/analyze.ts";
import { publishWire } from "../domain/published-wire.ts";
import type { Wire } from "../domain/wire.ts";
import { runInSlices } from "../lib/time-slicing.ts";
import type { Snapshot } from "../storage/snapshot.ts";
import { buildWindow } from "../storage/window.ts";

/** What a snapshot is made from. */
export interface SnapshotContents {
  readonly current: Wire;
  /** The days of the window, newest first. */
  readonly days: readonly Wire[];
  readonly dates: readonly string[];
  readonly siteLlmsTxt: string | undefined;
  /** Finds what lies outside the window. */
  readonly archive: Pick<Snapshot, "day" | "story">;
}

export function isSameContents(left: SnapshotContents, right: SnapshotContents): boolean {
  const same = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
    a.length === b.length && a.every((item, index) => item === b[index]);
  return (
    left.current === right.current &&
    left.siteLlmsTxt === right.siteLlmsTxt &&
    same(left.days, right.days) &&
    same(left.dates, right.dates)
  );
}

/** The window is still being built when this returns, in slices between which requests are answered. */
export async function buildSnapshot({
  current,
  days,
  dates,
  siteLlmsTxt,
  archive,
}: SnapshotContents): Promise<Snapshot> {
  const today = await runInSlices(publishWire(current, groupEvents));
  const window = runInSlices(buildWindow([current, ...days]));
  return {
    today,
    dates,
    siteLlmsTxt,
    window: () => window,
    day: async (date) => days.find((wire) => wire.date === date) ?? archive.day(date),
    story: async (id) => (await window).story(id) ?? archive.story(id),
  };
}
