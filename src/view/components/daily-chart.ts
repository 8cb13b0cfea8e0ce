// The bar chart of a topic's stories by day, captioned with the trend.

import { type Child, el } from "../dom.ts";
import { pluralize } from "../format.ts";
import type { Listing } from "../listing.ts";
import type { RenderContext } from "../render-context.ts";

/** The most bars that can each show their count, by frame width. With more, only the peak shows its count. */
const MAX_DAYS_WITH_COUNTS = { narrow: 16, wide: 31 } as const;
const MAX_DAYS_WITH_DATES = 7;

function renderDateAxis(days: readonly string[]): HTMLElement {
  const labelEachDay = days.length <= MAX_DAYS_WITH_DATES;
  const labels = labelEachDay ? days : [days[0], "Stories by day (UTC)", days.at(-1)];
  const spans = labels.map((label) => el("span", {}, label));
  return el("p", { class: labelEachDay ? "axis-labels per-day" : "axis-labels", "aria-hidden": true }, ...spans);
}

type Chart = NonNullable<Listing["chart"]>;

const sumCounts = (days: Chart["daily_counts"]): number => days.reduce((sum, { count }) => sum + count, 0);

/**
 * The bars of the trend's period. The server's period may start at any hour, and a bar is a whole day, so the first day
 * is left out when its bar holds earlier stories too.
 */
function selectTrendDays({ daily_counts, trend }: Chart): Chart["daily_counts"] {
  const days = daily_counts.filter(({ date }) => date >= trend.from.slice(0, date.length));
  return days.length > 1 && sumCounts(days) > trend.count ? days.slice(1) : days;
}

/** Compares with the bars before the period if the chart has them all, so that the caption can be checked by eye. */
function describeChange({ daily_counts, trend }: Chart, days: Chart["daily_counts"]): string {
  if (trend.change === null) return "";
  const earlier = daily_counts.slice(0, -days.length).slice(-days.length);
  const isOnChart = earlier.length === days.length;
  if (!isOnChart && sumCounts(days) !== trend.count) return "";
  const change = isOnChart ? sumCounts(days) - sumCounts(earlier) : trend.change;
  const period = isOnChart ? `the ${days.length > 1 ? `${days.length} days` : "day"} before` : "the previous period";
  return change === 0 ? `, level with ${period}` : `, ${change > 0 ? "up" : "down"} ${Math.abs(change)} on ${period}`;
}

export function renderDailyChart({ format }: RenderContext, chart: Chart): Child {
  const { daily_counts } = chart;
  const trendDays = selectTrendDays(chart);
  const since = trendDays[0]?.date;
  if (!since) return undefined;
  const peak = daily_counts.reduce((highest, day) => (day.count > highest.count ? day : highest));
  const maxDaysWithCounts = matchMedia("(width < 480px)").matches
    ? MAX_DAYS_WITH_COUNTS.narrow
    : MAX_DAYS_WITH_COUNTS.wide;

  const bars = daily_counts.map((day) => {
    const label = `${format.shortDate(day.date)}: ${pluralize(day.count, "story", "stories")}`;
    const showCount = day.count > 0 && (day === peak || daily_counts.length <= maxDaysWithCounts);
    return el(
      "li",
      { class: day.date >= since ? "trend-period" : undefined, title: label },
      el("span", { class: "visually-hidden" }, label),
      day.count > 0 &&
        el(
          "i",
          { style: `height:${(day.count / peak.count) * 100}%`, "aria-hidden": true },
          el("b", { class: showCount ? undefined : "hover-only" }, String(day.count)),
        ),
    );
  });

  return el(
    "figure",
    {},
    el(
      "figcaption",
      {},
      el("b", {}, pluralize(sumCounts(trendDays), "story", "stories")),
      ` since ${format.shortDate(since)}${describeChange(chart, trendDays)}`,
    ),
    el("ol", { class: "bars", "aria-label": "Stories by day" }, ...bars),
    renderDateAxis(daily_counts.map(({ date }) => format.shortDate(date))),
  );
}
