import type { Story, Trend } from "../../generated/schemas.ts";
import { addDays, DAY_MS, instantOf } from "./dates.ts";
import { compareText } from "./text.ts";

const TREND_DAYS = 7;
const MOST_DAYS_COUNTED = 366;

/** A count for each day from `first` to `last`, and for any other day that has a story. Oldest first. */
export function dailyCounts(stories: readonly Story[], first: string, last: string): { date: string; count: number }[] {
  const counts = new Map<string, number>();
  for (let day = last; day >= first && counts.size < MOST_DAYS_COUNTED; day = addDays(day, -1)) counts.set(day, 0);
  for (const story of stories) {
    const day = story.published_at.slice(0, 10);
    counts.set(day, (counts.get(day) ?? 0) + 1);
  }
  return [...counts]
    .sort(([left], [right]) => compareText(left, right))
    .slice(-MOST_DAYS_COUNTED)
    .map(([date, count]) => ({ date, count }));
}

/** The period up to `to` against the equal one before it. A period that the history does not cover is not counted. */
export function trendOf(stories: readonly Story[], since: string | undefined, to: string, firstDate: string): Trend {
  // A wire generated in a day's last second covers that whole day.
  const end = Date.parse(to) + (to.endsWith("T23:59:59Z") ? 1000 : 0);
  const from = since ?? instantOf(end - TREND_DAYS * DAY_MS);
  const count = stories.filter((story) => story.published_at >= from).length;
  const previousStart = 2 * Date.parse(from) - end;
  if (from >= to || previousStart < Date.parse(firstDate)) {
    return { from, to, count, previous_count: null, change: null };
  }
  const previousFrom = instantOf(previousStart);
  const previous = stories.filter(({ published_at: at }) => at >= previousFrom && at < from).length;
  return { from, to, count, previous_count: previous, change: count - previous };
}
