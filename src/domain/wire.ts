// The wire: one day's stories, and whether they are fresh.

import type { Origin, Story, WireState } from "../../generated/schemas.ts";
import type { Clock } from "../lib/dates/clock.ts";
import { HOUR_MS } from "../lib/dates/dates.ts";
import { compareText, quote } from "../lib/text/text.ts";
import { createDuplicateFinder, oldestFirst } from "./story.ts";

const STALE_AFTER_HOURS = 36;
const MAX_GENERATION_LAG_MS = 72 * HOUR_MS;
export const WITHHELD_REASONS = ["off_roster", "placeholder", "duplicate", "broken"] as const;

/** One day's stories, validated and normalized. */
export interface Wire {
  readonly date: string;
  readonly generatedAt: string;
  readonly origin: Origin;
  readonly stories: readonly Story[];
  /** The ids derived for stories that came without a stable one. Not archived. */
  readonly derivedIds?: readonly string[];
  /** The site's own Editor's Take, as Markdown. */
  readonly editorTake: string | undefined;
  /** The source's other top-level keys, which are passed through. */
  readonly extra: Readonly<Record<string, unknown>>;
  readonly withheld: readonly Withheld[];
}

/** A story that a source supplied but that is not served, and why. */
export interface Withheld {
  readonly reason: (typeof WITHHELD_REASONS)[number];
  readonly detail: string;
}

export type WireDates = Pick<Wire, "date" | "generatedAt">;

/** The wire with each article once. Of several ids for one article the oldest is listed, as in the index. */
export function withoutDuplicates(wire: Wire): Wire {
  const finder = createDuplicateFinder();
  const duplicates = new Set<Story>();
  for (const story of wire.stories.toSorted(oldestFirst)) {
    if (finder.find(story)) duplicates.add(story);
    finder.add(story);
  }
  if (duplicates.size === 0) return wire;
  const withheld = [...duplicates].map(
    ({ headline }): Withheld => ({ reason: "duplicate", detail: `${quote(headline)} is on the wire under two ids` }),
  );
  return {
    ...wire,
    stories: wire.stories.filter((story) => !duplicates.has(story)),
    withheld: [...wire.withheld, ...withheld],
  };
}

export function getWireState(wire: Pick<Wire, "date" | "generatedAt" | "origin">, clock: Clock): WireState {
  const stale = clock.hasPassed(Date.parse(wire.generatedAt) + STALE_AFTER_HOURS * HOUR_MS);
  return { date: wire.date, generated_at: wire.generatedAt, origin: wire.origin, stale };
}

/** The warning to show with a sample, stale or old wire. Undefined if the wire is current. */
export function getWireWarning(state: WireState): string | undefined {
  if (state.origin === "sample") return "SAMPLE DATA: these stories are invented. Do not cite them as news.";
  if (!state.stale) {
    // A site that has stopped updating may still set `generated_at` to the time of each request.
    const hasOldDate = Date.parse(state.generated_at) - Date.parse(state.date) > MAX_GENERATION_LAG_MS;
    return hasOldDate
      ? `OLD: the wire is dated ${state.date}, although it was generated recently. It is not today's news.`
      : undefined;
  }
  return `STALE: the wire of ${state.date} was generated over ${STALE_AFTER_HOURS} hours ago. It is not today's news.`;
}

export function newestWireFirst(left: WireDates, right: WireDates): number {
  return compareText(right.date, left.date) || compareText(right.generatedAt, left.generatedAt);
}
