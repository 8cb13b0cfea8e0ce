// The chart above an event's timeline: how many publications reported it, and when.

import { type Child, el } from "../dom.ts";
import { formatElapsed, pluralize } from "../format.ts";
import type { Card } from "../listing.ts";
import type { RenderContext } from "../render-context.ts";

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
export function renderTimelineChart(context: RenderContext, reports: readonly Card[]): Child {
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
