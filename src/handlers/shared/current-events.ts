import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import type { StoryFilter } from "../../storage/index/fts.ts";
import { rankEventKeys } from "../../storage/index/query/events.ts";
import type { ServedWire } from "../context.ts";
import { describePeriod, type ResolvedPeriod, resolvePeriod } from "./period.ts";

/**
 * Ranks the events with a story that passes the filter. Without a period, those of the current wire and of the 24 hours
 * before it, so that a wire generated just after midnight still has a day's news.
 */
export async function findCurrentEvents(
  wire: ServedWire,
  filter: StoryFilter,
): Promise<ResolvedPeriod & { keys: number[] }> {
  if (filter.since || filter.until)
    return { ...resolvePeriod(wire, filter), keys: await rankEventKeys(wire.index, filter) };
  const since = formatInstant(Date.parse(wire.state.generated_at) - DAY_MS + 1000);
  const earlier = (await wire.today()).wire.stories.filter((story) => story.published_at < since);
  const extra = {
    since: earlier.map((story) => story.published_at).sort()[0] ?? since,
    ids: earlier.map((story) => story.chatbotnews_id),
  };
  return { ...describePeriod(wire, { since }), keys: await rankEventKeys(wire.index, { ...filter, since }, extra) };
}
