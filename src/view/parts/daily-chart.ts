import type { Trend } from "../../../generated/schemas.ts";
import { type Child, el } from "../dom.ts";
import { counted } from "../formats.ts";
import type { Listing } from "../listing.ts";
import type { Scene } from "../scene.ts";

/** The most days whose figures all fit, in a narrow frame and a wide one. Past that, only the peak has its figure. */
const MAX_LABELLED_DAYS = { narrow: 16, wide: 31 } as const;
const MAX_NAMED_DAYS = 7;

function axis(days: readonly string[]): HTMLElement {
  const named = days.length <= MAX_NAMED_DAYS;
  const labels = named ? days : [days[0], "Stories by day (UTC)", days.at(-1)];
  const spans = labels.map((label) => el("span", {}, label));
  return el("p", { class: named ? "ends days" : "ends", "aria-hidden": true }, ...spans);
}

function comparison({ change }: Trend): string {
  if (change === null) return "";
  if (change === 0) return ", level with the previous period";
  return `, ${change > 0 ? "up" : "down"} ${Math.abs(change)} on the previous period`;
}

export function dailyChart({ formats }: Scene, { daily_counts, trend }: NonNullable<Listing["coverage"]>): Child {
  const first = daily_counts[0];
  if (!first) return undefined;
  const peak = daily_counts.reduce((highest, day) => (day.count > highest.count ? day : highest));
  // A period that opens in a day's last second belongs to the next day.
  const since = new Date(Date.parse(trend.from) + 1000).toISOString().slice(0, first.date.length);
  const room = matchMedia("(width < 480px)").matches ? MAX_LABELLED_DAYS.narrow : MAX_LABELLED_DAYS.wide;

  const bars = daily_counts.map((day) => {
    const label = `${formats.shortDate(day.date)}: ${counted(day.count, "story", "stories")}`;
    const labelled = day.count > 0 && (day === peak || daily_counts.length <= room);
    return el(
      "li",
      { class: day.date >= since ? "current" : undefined, title: label },
      el("span", { class: "unseen" }, label),
      day.count > 0 &&
        el(
          "i",
          { style: `height:${(day.count / peak.count) * 100}%`, "aria-hidden": true },
          el("b", { class: labelled ? undefined : "spare" }, String(day.count)),
        ),
    );
  });

  return el(
    "figure",
    {},
    el(
      "figcaption",
      {},
      el("b", {}, counted(trend.count, "story", "stories")),
      ` since ${formats.shortDate(since)}${comparison(trend)}`,
    ),
    el("ol", { class: "bars", "aria-label": "Stories by day" }, ...bars),
    axis(daily_counts.map(({ date }) => formats.shortDate(date))),
  );
}
