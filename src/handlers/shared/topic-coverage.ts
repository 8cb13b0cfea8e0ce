// A topic's roll-up, which a tool, a resource and a prompt all give.

import { enums } from "../../../generated/catalogue.ts";
import type { GetTopicCoverageOutput, Period, Topic, Trend } from "../../../generated/schemas.ts";
import { type RankedEvent, toReport } from "../../domain/events.ts";
import { getWireWarning } from "../../domain/wire.ts";
import { DAY_MS, formatInstant } from "../../lib/dates/dates.ts";
import { pluralize } from "../../lib/text/text.ts";
import { dayToDate, keyToDay, toKeyRange } from "../../storage/index/keys.ts";
import { loadEvents, summarizeEvents } from "../../storage/index/query/events.ts";
import { countPublishers, listKeys } from "../../storage/index/query/stories.ts";
import type { ServedWire } from "../context.ts";
import { formatPeriod, getHistoryStart, resolvePeriod, type TimeRange } from "./period.ts";

export interface TopicCoverage {
  readonly coverage: Omit<GetTopicCoverageOutput, "total" | "next_cursor" | "stories">;
  /** Newest first. */
  readonly storyKeys: readonly number[];
  /** Most widely covered first. */
  readonly eventKeys: readonly number[];
}

const LEADING_EVENTS = 3;
const TREND_DAYS = 7;
const MAX_DAYS_COUNTED = 366;

export async function buildTopicCoverage(wire: ServedWire, topic: Topic, range: TimeRange): Promise<TopicCoverage> {
  const { filter: period, fields } = resolvePeriod(wire, range);
  const filter = { ...period, topic };
  const [keys, publishers, trend] = await Promise.all([
    listKeys(wire.index, filter),
    countPublishers(wire.index, filter),
    computeTrend(wire, topic, range),
  ]);
  const eventKeys = (await summarizeEvents(wire.index, keys)).map(({ leadKey }) => leadKey);
  const leading = await loadEvents(wire.index, eventKeys.slice(0, LEADING_EVENTS));

  const volume = `${pluralize(keys.length, "story")} from ${pluralize(publishers, "publication")}`;
  const summary = [
    getWireWarning(wire.state),
    `${enums.Topic[topic].label}: ${keys.length ? volume : "no stories"}, ${formatPeriod(fields.period)}.`,
    describeTrend(trend),
    leading.length > 0 && `Leading events: ${leading.map(describeEvent).join("; ")}.`,
  ];
  const coverage = {
    topic,
    summary: summary.filter(Boolean).join(" "),
    daily_counts: fields.period.from > wire.state.date && keys.length === 0 ? [] : countByDay(keys, fields.period),
    trend,
    leading_events: leading.map(({ lead, breadth }) => ({
      ...toReport(lead),
      cross_source_count: breadth.cross_source_count,
    })),
    ...fields,
  };
  return { coverage, storyKeys: keys.reverse(), eventKeys };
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

/** A count for each day of the period, or of its last year. Oldest first. */
function countByDay(keys: readonly number[], { from, to }: Period): { date: string; count: number }[] {
  const counts = new Map<number, number>();
  for (const key of keys) counts.set(keyToDay(key), (counts.get(keyToDay(key)) ?? 0) + 1);
  const [first, last] = [from, to].map((date) => Date.parse(date) / DAY_MS) as [number, number];
  const length = Math.min(last - first + 1, MAX_DAYS_COUNTED);
  return Array.from({ length }, (_, at) => last - length + 1 + at).map((day) => ({
    date: dayToDate(day),
    count: counts.get(day) ?? 0,
  }));
}

/** The period against the equal one before it. A period that the history does not cover is not counted. */
async function computeTrend(wire: ServedWire, topic: Topic, { since, until }: TimeRange): Promise<Trend> {
  const to = until && until < wire.state.generated_at ? until : wire.state.generated_at;
  // A period that ends in a day's last second covers that whole day.
  const end = Date.parse(to) + (to.endsWith("T23:59:59Z") ? 1000 : 0);
  const from = since ?? formatInstant(end - TREND_DAYS * DAY_MS);
  const previousStart = 2 * Date.parse(from) - end;
  const hasPrevious = from < to && previousStart >= Date.parse(getHistoryStart(wire));
  const keys = await listKeys(wire.index, { topic, since: hasPrevious ? formatInstant(previousStart) : from, until });
  const [firstKey] = toKeyRange(from);
  const count = keys.filter((key) => key >= firstKey).length;
  const previous = hasPrevious ? keys.length - count : null;
  return { from, to, count, previous_count: previous, change: previous === null ? null : count - previous };
}
