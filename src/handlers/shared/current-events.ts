import type { Story } from "../../../generated/schemas.ts";
import { type RankedEvent, rankEvents } from "../../domain/events.ts";
import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import type { ServedWire } from "../context.ts";

/**
 * The events with a story that passes `keep`, published since a time. Without one, the events of the current wire and
 * of the 24 hours before it, so that a wire generated just after midnight still has a day's news.
 */
export async function findCurrentEvents(
  wire: ServedWire,
  keep: (story: Story) => boolean,
  since?: string,
): Promise<RankedEvent[]> {
  const { analysis } = await wire.window();
  const from = since ?? formatInstant(Date.parse(wire.state.generated_at) - DAY_MS + 1000);
  const onWire = new Set(since ? [] : wire.today.wire.stories.map((story) => story.chatbotnews_id));
  return rankEvents(
    analysis.events,
    (story) => (story.published_at >= from || onWire.has(story.chatbotnews_id)) && keep(story),
  );
}
