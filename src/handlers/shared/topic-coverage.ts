import { enums } from "../../../generated/catalogue.ts";
import type { GetTopicCoverageOutput, Story, Topic, Trend } from "../../../generated/schemas.ts";
import { listPublishers, type RankedEvent, rankEvents, toReport } from "../../domain/events.ts";
import { getWireWarning } from "../../domain/wire.ts";
import { addDays, DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { compareText, pluralize } from "../../lib/text/text.ts";
import type { ServedWire } from "../context.ts";

const LEADING_EVENTS = 3;

export type Coverage = Omit<GetTopicCoverageOutput, "total" | "next_cursor">;

/** A topic's roll-up, which a tool, a resource and a prompt all give. */
export async function buildTopicCoverage(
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
  const trend = computeTrend(all, since, wire.state.generated_at, window.firstDate);
  const firstDay = since && since.slice(0, 10) > window.firstDate ? since.slice(0, 10) : window.firstDate;

  const volume = `${pluralize(stories.length, "story")} from ${pluralize(listPublishers(stories).length, "publication")}`;
  const period = firstDay > wire.state.date ? `since ${firstDay}` : `from ${firstDay} to ${wire.state.date}`;
  const summary = [
    getWireWarning(wire.state),
    `${enums.Topic[topic].label}: ${stories.length ? volume : "no stories"}, ${period}.`,
    describeTrend(trend),
    leading.length > 0 && `Leading events: ${leading.map(describeEvent).join("; ")}.`,
  ];
  const coverage = {
    topic,
    summary: summary.filter(Boolean).join(" "),
    daily_counts: countByDay(stories, firstDay, wire.state.date),
    trend,
    leading_events: leading.map(({ lead, breadth }) => ({
      ...toReport(lead),
      cross_source_count: breadth.cross_source_count,
    })),
    stories: stories.map(window.toListed),
    wire: wire.state,
  };
  return { coverage, events };
}

function describeTrend({ from, count, previous_count: previous, change }: Trend): string | undefined {
  if (change === null) return undefined;
  const start = from.endsWith("T00:00:00Z") ? from.slice(0, 10) : `${from.slice(0, 16).replace("T", " ")} UTC`;
  const direction = change === 0 ? "level with" : `${change > 0 ? "up" : "down"} ${Math.abs(change)} on`;
  return `Since ${start}: ${count}, ${direction} the ${previous} of the equal period before.`;
}

function describeEvent({ lead, breadth }: RankedEvent): string {
  const others = breadth.cross_source_count - 1;
  return `"${lead.headline}" (${lead.original_publisher}${others ? ` and ${pluralize(others, "other")}` : ""})`;
}

const TREND_DAYS = 7;
const MAX_DAYS_COUNTED = 366;

/** A count for each day from `first` to `last`, and for any other day that has a story. Oldest first. */
export function countByDay(stories: readonly Story[], first: string, last: string): { date: string; count: number }[] {
  const counts = new Map<string, number>();
  for (let day = last; day >= first && counts.size < MAX_DAYS_COUNTED; day = addDays(day, -1)) counts.set(day, 0);
  for (const story of stories) {
    const day = story.published_at.slice(0, 10);
    counts.set(day, (counts.get(day) ?? 0) + 1);
  }
  return [...counts]
    .sort(([left], [right]) => compareText(left, right))
    .slice(-MAX_DAYS_COUNTED)
    .map(([date, count]) => ({ date, count }));
}

/** The period up to `to` against the equal one before it. A period that the history does not cover is not counted. */
export function computeTrend(
  stories: readonly Story[],
  since: string | undefined,
  to: string,
  firstDate: string,
): Trend {
  // A wire generated in a day's last second covers that whole day.
  const end = Date.parse(to) + (to.endsWith("T23:59:59Z") ? 1000 : 0);
  const from = since ?? formatInstant(end - TREND_DAYS * DAY_MS);
  const count = stories.filter((story) => story.published_at >= from).length;
  const previousStart = 2 * Date.parse(from) - end;
  if (from >= to || previousStart < Date.parse(firstDate)) {
    return { from, to, count, previous_count: null, change: null };
  }
  const previousFrom = formatInstant(previousStart);
  const previous = stories.filter(({ published_at: at }) => at >= previousFrom && at < from).length;
  return { from, to, count, previous_count: previous, change: count - previous };
}
