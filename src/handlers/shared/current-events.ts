// Finds the events of a period, which by default is the current wire's.

import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import type { StoryFilter } from "../../storage/index/fts.ts";
import { type EventSummary, summarizeEvents } from "../../storage/index/query/events.ts";
import { findKeys, listKeys } from "../../storage/index/query/stories.ts";
import type { ServedWire } from "../context.ts";
import { describePeriod, type ResolvedPeriod, resolvePeriod } from "./period.ts";

export interface FoundEvents extends ResolvedPeriod {
  /** Most widely covered first. */
  readonly events: readonly EventSummary[];
}

/**
 * Finds the events with a story that passes the filter. Without a period, those of the current wire and of the 24 hours
 * before it, so that a wire generated just after midnight still has a day's news.
 */
export async function findCurrentEvents(wire: ServedWire, filter: StoryFilter): Promise<FoundEvents> {
  const { index } = wire;
  if (filter.since || filter.until) {
    return { ...resolvePeriod(wire, filter), events: await summarizeEvents(index, await listKeys(index, filter)) };
  }
  const since = formatInstant(Date.parse(wire.state.generated_at) - DAY_MS + 1000);
  const earlier = (await wire.today()).wire.stories.filter((story) => story.published_at < since);
  const earliest = earlier.map((story) => story.published_at).sort()[0];
  const ids = earlier.map((story) => story.chatbotnews_id);
  const keys = await Promise.all([
    earliest ? findKeys(index, ids, { ...filter, since: earliest, until: since }) : [],
    listKeys(index, { ...filter, since }),
  ]);
  return { ...describePeriod(wire, { since }), events: await summarizeEvents(index, keys.flat()) };
}
