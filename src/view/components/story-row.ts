// The contents of one row, for a story, a report of one event, a timeline's entry or a trending subject.

import { roster } from "../../../generated/roster.ts";
import { type Child, el } from "../dom.ts";
import { formatElapsed, pluralize } from "../format.ts";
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
    // A timeline shows the day beside the row.
    !card.date && el("time", time, format.dateTime(card.publishedAt)),
    ...extras,
    state.selected?.id === card.id && el("span", { class: "badge" }, "Selected"),
  );
}

function renderHeadline({ headline }: Card): HTMLElement {
  return el("span", { class: "headline", dir: "auto" }, headline);
}

/** The number at the start of a row, by which its list is usually ranked. */
function renderFigure(figure: string, label: string, className: string): HTMLElement {
  return el("span", { class: `source-count ${className}` }, el("b", {}, figure), " ", el("span", {}, label));
}

function renderSourceCount(count: number): HTMLElement {
  return renderFigure(String(count), count === 1 ? "source" : "sources", count > 1 ? "multiple" : "single");
}

/** Renders a list row: the source count or deal size, byline, headline and other publishers. */
export function renderStoryRow(context: RenderContext, card: Card, isRankedByAmount = false): Child[] {
  const { format } = context;
  const { sourceCount, amountUsd, firstReportedAt } = card;
  const amount = amountUsd === undefined ? undefined : format.dollars(amountUsd);
  const byline = renderByline(
    context,
    card,
    !isRankedByAmount && amount && el("span", { class: "amount", title: "Deal size in US dollars" }, amount),
    firstReportedAt && el("span", {}, `First reported ${format.shortDate(firstReportedAt)}`),
  );
  const others = card.otherPublishers?.length
    ? el("span", { class: "other-publishers" }, `Also ${card.otherPublishers.join(", ")}`)
    : undefined;
  return [
    sourceCount !== undefined &&
      (isRankedByAmount
        ? renderFigure(amount ?? "–", pluralize(sourceCount, "source"), amount ? "multiple" : "single")
        : renderSourceCount(sourceCount)),
    el("span", { class: "row-text" }, byline, renderHeadline(card), others),
  ];
}

/** Renders a timeline's entry. Its day is shown unless the `previous` row has the same one. */
export function renderTimelineRow(context: RenderContext, card: Card, previous: Card | undefined): Child[] {
  const { date = card.publishedAt, sourceCount = 1 } = card;
  const sources = sourceCount > 1 && el("span", { class: "badge" }, `${sourceCount} sources`);
  return [
    el("span", { class: "entry-date" }, date !== previous?.date && context.format.shortDate(date)),
    el("span", { class: sourceCount > 1 ? "marker multiple" : "marker" }),
    el("span", { class: "row-text" }, renderByline(context, card, sources), renderHeadline(card)),
  ];
}

/** Renders a trending subject: its count, its rise, and one story about it. */
export function renderSubjectRow(context: RenderContext, card: Card, subject: NonNullable<Card["subject"]>): Child[] {
  const { name, count, previous_count, publication_count } = subject;
  const rise = `up from ${previous_count}, in ${pluralize(publication_count, "publication")}`;
  return [
    renderFigure(String(count), count === 1 ? "story" : "stories", "multiple"),
    el(
      "span",
      { class: "row-text" },
      el(
        "span",
        {},
        el("b", { class: "subject-name", dir: "auto" }, name),
        " ",
        el("span", { class: "rise muted" }, rise),
      ),
      renderHeadline(card),
      renderByline(context, card),
    ),
  ];
}

/** Renders one of an event's reports, with its delay after the `first` report. */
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
