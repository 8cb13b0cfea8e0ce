import { enums, limits, toolNames } from "../../../generated/catalogue.ts";
import type { GetTopEventsTool } from "../../../generated/handlers.ts";
import type { TopEvent } from "../../../generated/schemas.ts";
import { reportOf } from "../../wire/events.ts";
import { counted } from "../../wire/text.ts";
import type { Context } from "../context.ts";
import { currentEvents } from "../current-events.ts";
import { fitting } from "../fitting.ts";
import { pageText, reportLine, storyLines, wireText } from "../story-text.ts";

export const getTopEvents: GetTopEventsTool<Context> = {
  async run({ since, topic }, context) {
    const wire = await context.wire();
    const { listed } = await wire.window();
    const ranked = await currentEvents(wire, (story) => !topic || story.topics.includes(topic), since);
    const events = ranked.map(({ lead, first, stories, breadth }) => ({
      lead_story: listed(lead),
      ...breadth,
      first_publisher: first.original_publisher,
      first_published_at: first.published_at,
      other_reports: fitting(stories.filter((story) => story !== lead).map(reportOf), limits.structured_chars / 3),
    }));
    return { events, wire: wire.state };
  },

  text(page, { since, topic }) {
    const scope = `${topic ? ` on ${enums.Topic[topic].label}` : ""} ${since ? `since ${since}` : "on the current wire"}`;
    const whenEmpty = `No events${scope}. Try an earlier since, or ${toolNames.searchWire}.`;
    return wireText(
      page.wire,
      ...pageText(page, `events${scope}, most widely covered first`, page.events.map(eventText), whenEmpty),
    );
  },
};

function eventText(event: TopEvent): string {
  const breadth = `${counted(event.cross_source_count, "publication")} (consensus score ${event.consensus_score})`;
  return [
    `Event covered by ${breadth}, first by ${event.first_publisher} at ${event.first_published_at}`,
    ...storyLines({ ...event.lead_story, cross_source_count: undefined }),
    ...(event.other_reports.length ? ["Other reports:", ...event.other_reports.map(reportLine)] : []),
  ].join("\n");
}
