import { publish } from "../wire/edition.ts";
import type { Snapshot } from "../wire/snapshot.ts";
import { finishInSlices } from "../wire/steps.ts";
import { buildWindow } from "../wire/window.ts";
import type { Wire } from "../wire/wire.ts";

/** What a snapshot is made from. */
export interface Contents {
  readonly current: Wire;
  /** The days of the window, newest first. */
  readonly days: readonly Wire[];
  readonly dates: readonly string[];
  readonly siteLlmsTxt: string | undefined;
  /** Finds what lies outside the window. */
  readonly beyond: Pick<Snapshot, "day" | "story">;
}

export function isSameContents(left: Contents, right: Contents): boolean {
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
export async function buildSnapshot({ current, days, dates, siteLlmsTxt, beyond }: Contents): Promise<Snapshot> {
  const today = await finishInSlices(publish(current));
  const window = finishInSlices(buildWindow([current, ...days]));
  return {
    today,
    dates,
    siteLlmsTxt,
    window: () => window,
    day: async (date) => days.find((wire) => wire.date === date) ?? beyond.day(date),
    story: async (id) => (await window).story(id) ?? beyond.story(id),
  };
}
