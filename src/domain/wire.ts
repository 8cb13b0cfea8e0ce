import type { Origin, Story, WireState } from "../../generated/schemas.ts";
import type { Clock } from "../lib/dates/clock.ts";
import { HOUR_MS } from "../lib/dates/dates.ts";
import { compareText } from "../lib/text/text.ts";

const STALE_AFTER_HOURS = 36;
const RESTAMPED_AFTER_MS = 72 * HOUR_MS;
export const WITHHELD_REASONS = ["off_roster", "placeholder", "duplicate", "broken"] as const;

/** Why a story of a source is not served. */
export interface Withheld {
  readonly reason: (typeof WITHHELD_REASONS)[number];
  readonly detail: string;
}

/** One day's stories, cleaned. */
export interface Wire {
  readonly date: string;
  readonly generatedAt: string;
  readonly origin: Origin;
  readonly stories: readonly Story[];
  /** The ids that we gave, to stories that came without a lasting one. Not archived. */
  readonly derivedIds?: readonly string[];
  /** The site's own Editor's Take, as Markdown. */
  readonly editorTake: string | undefined;
  /** The source's other top-level keys, which are passed through. */
  readonly extra: Readonly<Record<string, unknown>>;
  readonly withheld: readonly Withheld[];
}

export function getWireState(wire: Wire, clock: Clock): WireState {
  const stale = clock.hasPassed(Date.parse(wire.generatedAt) + STALE_AFTER_HOURS * HOUR_MS);
  return { date: wire.date, generated_at: wire.generatedAt, origin: wire.origin, stale };
}

/** What a reader must be told before taking a wire's stories for today's news, if anything. */
export function getWireWarning(state: WireState): string | undefined {
  if (state.origin === "sample") return "SAMPLE DATA: these stories are invented. Do not cite them as news.";
  if (!state.stale) {
    // A frozen template can be stamped with a new time on every request.
    const isRestamped = Date.parse(state.generated_at) - Date.parse(state.date) > RESTAMPED_AFTER_MS;
    return isRestamped
      ? `OLD: the wire is dated ${state.date}, although it was generated recently. It is not today's news.`
      : undefined;
  }
  return `STALE: the wire of ${state.date} was generated over ${STALE_AFTER_HOURS} hours ago. It is not today's news.`;
}

export function newestWireFirst(left: Wire, right: Wire): number {
  return compareText(right.date, left.date) || compareText(right.generatedAt, left.generatedAt);
}
