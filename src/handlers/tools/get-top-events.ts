import { enums, limits, toolNames } from "../../../generated/catalogue.ts";
import type { GetTopEventsTool } from "../../../generated/handlers.ts";
import type { TopEvent } from "../../../generated/schemas.ts";
import { type RankedEvent, toReport } from "../../domain/events.ts";
import { pluralize } from "../../lib/text/text.ts";
import { loadEvents } from "../../storage/index/query/events.ts";
import type { Context } from "../context.ts";
import { findCurrentEvents } from "../shared/current-events.ts";
import { formatPage, formatReport, formatResult, formatStoryLines } from "../shared/story-text.ts";
import { truncateList } from "../shared/truncate-list.ts";

export const getTopEvents: GetTopEventsTool<Context> = {
  async run({ since, until, topic }, context) {
    const wire = await context.wire();
    const { keys, fields } = await findCurrentEvents(wire, { since, until, topic });
    return { events: { keys, load: async (page) => (await loadEvents(wire.index, page)).map(toTopEvent) }, ...fields };
  },

  text(page, { since, until, topic }) {
    const scope = `${topic ? ` on ${enums.Topic[topic].label}` : ""}${since ? ` since ${since}` : until ? "" : " on the current wire"}`;
    const whenEmpty = `No events${scope}. Try an earlier since, or ${toolNames.searchWire}.`;
    return formatResult(
      page.wire,
      ...formatPage(page, `events${scope}, most widely covered first`, page.events.map(formatEvent), whenEmpty),
    );
  },
};

function toTopEvent({ lead, first, stories, breadth }: RankedEvent): TopEvent {
  const others = stories.filter((story) => story.chatbotnews_id !== lead.chatbotnews_id);
  return {
    lead_story: { ...lead, cross_source_count: breadth.cross_source_count },
    ...breadth,
    first_publisher: first.original_publisher,
    first_published_at: first.published_at,
    other_reports: truncateList(others.map(toReport), limits.structured_chars / 3),
  };
}

function formatEvent(event: TopEvent): string {
  const breadth = `${pluralize(event.cross_source_count, "publication")} (consensus score ${event.consensus_score})`;
  return [
    `Event covered by ${breadth}, first by ${event.first_publisher} at ${event.first_published_at}`,
    ...formatStoryLines({ ...event.lead_story, cross_source_count: undefined }),
    ...(event.other_reports.length ? ["Other reports:", ...event.other_reports.map(formatReport)] : []),
  ].join("\n");
}
