import { type Child, el } from "../dom.ts";
import { counted, elapsed } from "../formats.ts";
import type { Card } from "../listing.ts";
import type { Scene } from "../scene.ts";

function axis({ formats }: Scene, reports: readonly Card[], first: Card, last: Card): Child {
  const start = Date.parse(first.publishedAt);
  const span = Date.parse(last.publishedAt) - start;
  if (!(span > 0)) return undefined;
  const marks = reports.map(({ publisher, publishedAt }) =>
    el("i", { style: `left:${((Date.parse(publishedAt) - start) / span) * 100}%`, title: publisher }),
  );
  const ends = [first, last].map(({ publishedAt }) => el("span", {}, formats.instant(publishedAt)));
  // The list below says the same in words.
  return el(
    "div",
    { "aria-hidden": true },
    el("div", { class: "axis" }, ...marks),
    el("p", { class: "ends" }, ...ends),
  );
}

/** How many publications reported an event, and how their reports fell in time. */
export function spread(scene: Scene, reports: readonly Card[]): Child {
  const [first] = reports;
  const last = reports.at(-1);
  if (!first || !last) return undefined;
  const count = new Set(reports.map(({ publisher }) => publisher)).size;
  const note =
    count > 1
      ? `within ${elapsed(first.publishedAt, last.publishedAt)}. Breadth of coverage, not proof.`
      : "so far. No other on the wire has this story.";
  return el(
    "figure",
    {},
    el("figcaption", {}, el("b", {}, counted(count, "publication")), ` ${note}`),
    axis(scene, reports, first, last),
  );
}
