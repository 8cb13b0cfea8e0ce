import { enums } from "../../generated/catalogue.ts";
import type { GetTopicCoverageOutput, Topic, Trend } from "../../generated/schemas.ts";
import { dailyCounts, trendOf } from "../wire/coverage.ts";
import { publishersOf, type RankedEvent, rankEvents, reportOf } from "../wire/events.ts";
import { counted } from "../wire/text.ts";
import { warningOf } from "../wire/wire.ts";
import type { ServedWire } from "./context.ts";

const LEADING_EVENTS = 3;

export type Coverage = Omit<GetTopicCoverageOutput, "total" | "next_cursor">;

/** A topic's roll-up, which a tool, a resource and a prompt all give. */
export async function coverageOf(
  wire: ServedWire,
  topic: Topic,
  since?: string,
): Promise<{ coverage: Coverage; events: RankedEvent[] }> {
  const window = await wire.window();
  const all = window.stories.filter((story) => story.topics.includes(topic));
  const stories = all.filter((story) => !since || story.published_at >= since);
  const chosen = new Set(stories);
  const events = rankEvents(window.analysis.events, (story) => chosen.has(story));
  const leading = events.slice(0, LEADING_EVENTS);
  const trend = trendOf(all, since, wire.state.generated_at, window.firstDate);
  const firstDay = since && since.slice(0, 10) > window.firstDate ? since.slice(0, 10) : window.firstDate;

  const volume = `${counted(stories.length, "story")} from ${counted(publishersOf(stories).length, "publication")}`;
  const period = firstDay > wire.state.date ? `since ${firstDay}` : `from ${firstDay} to ${wire.state.date}`;
  const summary = [
    warningOf(wire.state),
    `${enums.Topic[topic].label}: ${stories.length ? volume : "no stories"}, ${period}.`,
    trendSentence(trend),
    leading.length > 0 && `Leading events: ${leading.map(eventPhrase).join("; ")}.`,
  ];
  const coverage = {
    topic,
    summary: summary.filter(Boolean).join(" "),
    daily_counts: dailyCounts(stories, firstDay, wire.state.date),
    trend,
    leading_events: leading.map(({ lead, breadth }) => ({
      ...reportOf(lead),
      cross_source_count: breadth.cross_source_count,
    })),
    stories: stories.map(window.listed),
    wire: wire.state,
  };
  return { coverage, events };
}

function trendSentence({ from, count, previous_count: previous, change }: Trend): string | undefined {
  if (change === null) return undefined;
  const start = from.endsWith("T00:00:00Z") ? from.slice(0, 10) : `${from.slice(0, 16).replace("T", " ")} UTC`;
  const direction = change === 0 ? "level with" : `${change > 0 ? "up" : "down"} ${Math.abs(change)} on`;
  return `Since ${start}: ${count}, ${direction} the ${previous} of the equal period before.`;
}

function eventPhrase({ lead, breadth }: RankedEvent): string {
  const others = breadth.cross_source_count - 1;
  return `"${lead.headline}" (${lead.original_publisher}${others ? ` and ${counted(others, "other")}` : ""})`;
}
