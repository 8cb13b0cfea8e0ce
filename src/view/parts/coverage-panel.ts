import { canOpen } from "../abilities.ts";
import { openOriginal } from "../actions/host.ts";
import { changeStory, showCoverage } from "../actions/story.ts";
import { button, el, rowId } from "../dom.ts";
import type { Card } from "../listing.ts";
import type { Scene } from "../scene.ts";
import type { OpenStory } from "../state.ts";
import { placeholder } from "./absence.ts";
import { failure } from "./failure.ts";
import { icon } from "./icons.ts";
import { pageOf, pager, rangeOf } from "./pager.ts";
import { reportRow } from "./row.ts";

function report(scene: Scene, card: Card, first: Card): HTMLElement {
  const { session } = scene;
  const content = reportRow(scene, card, first);
  if (!canOpen(session.app, card.url)) return el("div", { class: "row" }, ...content);
  const attributes = { id: `other-${rowId(card.id)}`, class: "row", title: `Read at ${card.publisher}` };
  return button(attributes, () => openOriginal(session, card), ...content, icon("open"));
}

function reports(scene: Scene, { card, trail }: OpenStory, all: readonly Card[]): HTMLElement {
  const others = all.filter(({ id }) => id !== card.id);
  if (others.length === 0) return el("p", { class: "panel quiet" }, "No other publication on the wire has this story.");
  const page = pageOf(scene, others, trail);
  const items = page.items.map((other) => el("li", {}, report(scene, other, all[0] ?? other)));
  return el(
    "div",
    { class: "panel" },
    el("ol", { class: "timeline", "aria-label": "Other reports" }, ...items),
    items.length < others.length &&
      pager({
        id: "reports",
        label: `${rangeOf(scene, page, others.length)} other reports`,
        back: page.start > 0 && (() => changeStory(scene.session, card.id, { trail: trail.slice(0, -1) })),
        more: page.end < others.length && (() => changeStory(scene.session, card.id, { trail: [...trail, page.end] })),
      }),
  );
}

export function coveragePanel(scene: Scene, open: OpenStory): HTMLElement {
  if (open.coverage) return reports(scene, open, open.coverage.cards);
  if (open.failure === undefined) return placeholder("Looking for other reports…", 1);
  return failure(`Could not look for other reports. ${open.failure}`, () => showCoverage(scene.session, open));
}
