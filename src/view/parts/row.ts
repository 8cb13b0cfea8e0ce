import { roster } from "../../../generated/roster.ts";
import { type Child, el } from "../dom.ts";
import { elapsed } from "../formats.ts";
import type { Card } from "../listing.ts";
import type { Scene } from "../scene.ts";

function byline({ formats, state }: Scene, card: Card, ...more: readonly Child[]): HTMLElement {
  const tierLabel = roster.publications.find(({ tier }) => tier === card.tier)?.tier_label;
  const time = { datetime: card.publishedAt, title: formats.zonedInstant(card.publishedAt) };
  return el(
    "span",
    { class: "byline" },
    el("span", { class: "publisher" }, card.publisher),
    el("span", { title: tierLabel }, `Tier ${card.tier}`),
    el("time", time, formats.instant(card.publishedAt)),
    ...more,
    state.selected?.id === card.id && el("span", { class: "flag" }, "Selected"),
  );
}

function headline({ headline }: Card): HTMLElement {
  return el("span", { class: "headline", dir: "auto" }, headline);
}

function breadth(count: number): HTMLElement {
  return el(
    "span",
    { class: count > 1 ? "breadth wide" : "breadth" },
    el("b", {}, String(count)),
    " ",
    el("span", {}, count === 1 ? "source" : "sources"),
  );
}

/** A story in a list: how widely its event is covered, who says what, and when. */
export function storyRow(scene: Scene, card: Card): Child[] {
  const others = card.others?.length ? el("span", { class: "others" }, `Also ${card.others.join(", ")}`) : undefined;
  return [
    card.breadth !== undefined && breadth(card.breadth),
    el("span", { class: "words" }, byline(scene, card), headline(card), others),
  ];
}

/** A story on an event's timeline, timed from the event's `first` report. */
export function reportRow(scene: Scene, card: Card, first: Card): Child[] {
  const lag =
    card.id === first.id
      ? el("span", { class: "flag" }, "First")
      : el("span", { class: "lag" }, `+${elapsed(first.publishedAt, card.publishedAt)}`);
  return [
    el("span", { class: card.id === first.id ? "stop first" : "stop" }),
    el("span", { class: "words" }, byline(scene, card, lag), headline(card)),
  ];
}
