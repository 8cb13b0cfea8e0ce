// The time axis above a list that runs oldest first: one event's reports, or a subject's developments.

import { type Child, el } from "../dom.ts";
import { formatElapsed, pluralize } from "../format.ts";
import type { Card } from "../listing.ts";
import type { RenderContext } from "../render-context.ts";

const DAY_MS = 86_400_000;
const DOT_PX = { min: 7, max: 20 } as const;
/** Keeps the dots small when no day has much coverage. */
const MIN_PEAK = 6;

function renderTimeAxis({ format }: RenderContext, reports: readonly Card[], first: Card, last: Card): Child {
  const start = Date.parse(first.publishedAt);
  const duration = Date.parse(last.publishedAt) - start;
  if (!(duration > 0)) return undefined;
  const markers = reports.map(({ publisher, publishedAt }) =>
    el("i", { style: `left:${((Date.parse(publishedAt) - start) / duration) * 100}%`, title: publisher }),
  );
  const labels = [first, last].map(({ publishedAt }) => el("span", {}, format.dateTime(publishedAt)));
  // Hidden from screen readers, because the list below has the same information.
  return el(
    "div",
    { "aria-hidden": true },
    el("div", { class: "time-axis" }, ...markers),
    el("p", { class: "axis-labels" }, ...labels),
  );
}

/** `reports` must be oldest first. */
export function renderReportChart(context: RenderContext, reports: readonly Card[]): Child {
  const [first] = reports;
  const last = reports.at(-1);
  if (!first || !last) return undefined;
  const count = new Set(reports.map(({ publisher }) => publisher)).size;
  const note =
    count > 1
      ? `within ${formatElapsed(first.publishedAt, last.publishedAt)}. Breadth of coverage, not proof.`
      : "so far. No other on the wire has this story.";
  return el(
    "figure",
    {},
    el("figcaption", {}, el("b", {}, pluralize(count, "publication")), ` ${note}`),
    renderTimeAxis(context, reports, first, last),
  );
}

/** One dot a day, whose area grows with that day's coverage. `entries` must be oldest first. */
export function renderDevelopmentChart({ format }: RenderContext, entries: readonly Card[]): Child {
  const sourcesByDay = new Map<string, number>();
  for (const { date = "", sourceCount = 1 } of entries)
    sourcesByDay.set(date, (sourcesByDay.get(date) ?? 0) + sourceCount);
  const days = [...sourcesByDay.keys()];
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last || first === last) return undefined;
  const duration = Date.parse(last) - Date.parse(first);
  const peak = Math.max(MIN_PEAK, ...sourcesByDay.values());
  const dots = [...sourcesByDay].map(([day, sources]) => {
    const left = ((Date.parse(day) - Date.parse(first)) / duration) * 100;
    const size = Math.max(DOT_PX.min, DOT_PX.max * Math.sqrt(sources / peak));
    return el("i", {
      style: `left:${left}%;--size:${size}px`,
      title: `${format.shortDate(day)}: ${pluralize(sources, "report")}`,
    });
  });
  return el(
    "figure",
    {},
    el("figcaption", {}, el("b", {}, pluralize(entries.length, "development")), ` over ${duration / DAY_MS + 1} days`),
    el(
      "div",
      { "aria-hidden": true },
      el("div", { class: "time-axis by-day" }, ...dots),
      el("p", { class: "axis-labels" }, ...[first, last].map((day) => el("span", {}, format.shortDate(day)))),
    ),
  );
}
