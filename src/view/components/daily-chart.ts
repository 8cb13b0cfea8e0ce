// The bar chart of a topic's stories by day, captioned with the trend.

import type { Trend } from "../../../generated/schemas.ts";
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

function describeTrend({ change }: Trend): string {
  if (change === null) return "";
  if (change === 0) return ", level with the previous period";
  return `, ${change > 0 ? "up" : "down"} ${Math.abs(change)} on the previous period`;
}

export function renderDailyChart(
  { format }: RenderContext,
  { daily_counts, trend }: NonNullable<Listing["chart"]>,
): Child {
  const first = daily_counts[0];
  if (!first) return undefined;
  const peak = daily_counts.reduce((highest, day) => (day.count > highest.count ? day : highest));
  // A period that starts in a day's last second belongs to the next day.
  const since = new Date(Date.parse(trend.from) + 1000).toISOString().slice(0, first.date.length);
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
      el("b", {}, pluralize(trend.count, "story", "stories")),
      ` since ${format.shortDate(since)}${describeTrend(trend)}`,
    ),
    el("ol", { class: "bars", "aria-label": "Stories by day" }, ...bars),
    renderDateAxis(daily_counts.map(({ date }) => format.shortDate(date))),
  );
}
