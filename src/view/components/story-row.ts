// The contents of one row, in a story list or on an event's timeline.

import { roster } from "../../../generated/roster.ts";
import { type Child, el } from "../dom.ts";
import { formatElapsed } from "../format.ts";
import type { Card } from "../listing.ts";
import type { RenderContext } from "../render-context.ts";

function renderByline({ format, state }: RenderContext, card: Card, ...extras: readonly Child[]): HTMLElement {
  const tierLabel = roster.publications.find(({ tier }) => tier === card.tier)?.tier_label;
  const time = { datetime: card.publishedAt, title: format.dateTimeWithZone(card.publishedAt) };
  return el(
    "span",
    { class: "byline" },
    el("span", { class: "publisher" }, card.publisher),
    el("span", { title: tierLabel }, `Tier ${card.tier}`),
    el("time", time, format.dateTime(card.publishedAt)),
    ...extras,
    state.selected?.id === card.id && el("span", { class: "badge" }, "Selected"),
  );
}

function renderHeadline({ headline }: Card): HTMLElement {
  return el("span", { class: "headline", dir: "auto" }, headline);
}

function renderSourceCount(count: number): HTMLElement {
  return el(
    "span",
    { class: count > 1 ? "source-count multiple" : "source-count" },
    el("b", {}, String(count)),
    " ",
    el("span", {}, count === 1 ? "source" : "sources"),
  );
}

/** Renders a list row: the source count, byline, headline and other publishers. */
export function renderStoryRow(context: RenderContext, card: Card): Child[] {
  const others = card.otherPublishers?.length
    ? el("span", { class: "other-publishers" }, `Also ${card.otherPublishers.join(", ")}`)
    : undefined;
  return [
    card.sourceCount !== undefined && renderSourceCount(card.sourceCount),
    el("span", { class: "row-text" }, renderByline(context, card), renderHeadline(card), others),
  ];
}

/** Renders a timeline row, with its delay after the event's `first` report. */
export function renderReportRow(context: RenderContext, card: Card, first: Card): Child[] {
  const delay =
    card.id === first.id
      ? el("span", { class: "badge" }, "First")
      : el("span", { class: "delay" }, `+${formatElapsed(first.publishedAt, card.publishedAt)}`);
  return [
    el("span", { class: card.id === first.id ? "marker first" : "marker" }),
    el("span", { class: "row-text" }, renderByline(context, card, delay), renderHeadline(card)),
  ];
}
