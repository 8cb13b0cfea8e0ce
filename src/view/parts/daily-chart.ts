import type { Trend } from "../../../generated/schemas.ts";
import { type Child, el } from "../dom.ts";
import { counted } from "../formats.ts";
import type { Listing } from "../listing.ts";
import type { Scene } from "../scene.ts";

/** Above this many days, only the peak has room for its figure. */
const MAX_LABELLED_DAYS = 16;

function comparison({ change }: Trend): string {
  if (change === null) return "";
  if (change === 0) return ", level with the period before";
  return `, ${Math.abs(change)} ${change > 0 ? "more" : "fewer"} than in the period before`;
}

export function dailyChart({ formats }: Scene, { daily_counts, trend }: NonNullable<Listing["coverage"]>): Child {
  const first = daily_counts[0];
  const last = daily_counts.at(-1);
  if (!first || !last) return undefined;
  const peak = daily_counts.reduce((highest, day) => (day.count > highest.count ? day : highest));
  const since = trend.from.slice(0, first.date.length);

  const bars = daily_counts.map((day) => {
    const label = `${formats.shortDate(day.date)}: ${counted(day.count, "story", "stories")}`;
    const labelled = day.count > 0 && (day === peak || daily_counts.length <= MAX_LABELLED_DAYS);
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
      ` since ${formats.shortDate(trend.from)}${comparison(trend)}`,
    ),
    el("ol", { class: "bars", style: `--days:${bars.length}`, "aria-label": "Stories by day" }, ...bars),
    el(
      "p",
      { class: "ends", "aria-hidden": true },
      el("span", {}, formats.shortDate(first.date)),
      el("span", {}, "Stories by day (UTC)"),
      el("span", {}, formats.shortDate(last.date)),
    ),
  );
}
