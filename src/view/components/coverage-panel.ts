// The "Who else" panel of an open story: the other reports of its event.

import { openOriginal } from "../actions/host.ts";
import { showCoverage, updateOpenStory } from "../actions/story.ts";
import { button, el, getRowId } from "../dom.ts";
import { canOpenLink } from "../host/capabilities.ts";
import type { Card } from "../listing.ts";
import type { RenderContext } from "../render-context.ts";
import type { OpenStory, PageOffsets } from "../state.ts";
import { renderError, renderSkeleton } from "./empty-state.ts";
import { renderIcon } from "./icons.ts";
import { formatRange, getPage, renderPager } from "./pager.ts";
import { renderReportRow } from "./story-row.ts";

function renderReport(context: RenderContext, card: Card, first: Card): HTMLElement {
  const { store } = context;
  const content = renderReportRow(context, card, first);
  if (!canOpenLink(store.app, card.url)) return el("div", { class: "row" }, ...content);
  const attributes = { id: `other-${getRowId(card.id)}`, class: "row", title: `Read at ${card.publisher}` };
  return button(attributes, () => openOriginal(store, card), ...content, renderIcon("open"));
}

function renderReportList(
  context: RenderContext,
  { card, pageOffsets }: OpenStory,
  reports: readonly Card[],
): HTMLElement {
  const others = reports.filter(({ id }) => id !== card.id);
  if (others.length === 0) return el("p", { class: "panel muted" }, "No other publication on the wire has this story.");
  const page = getPage(context, others, pageOffsets);
  const items = page.items.map((other) => el("li", {}, renderReport(context, other, reports[0] ?? other)));
  const goTo = (offsets: PageOffsets): void => updateOpenStory(context.store, card.id, { pageOffsets: offsets });
  return el(
    "div",
    { class: "panel" },
    el("ol", { class: "timeline", "aria-label": "Other reports" }, ...items),
    items.length < others.length &&
      renderPager({
        id: "reports",
        label: `${formatRange(context, page, others.length)} other reports`,
        onPrevious: page.start > 0 && (() => goTo(pageOffsets.slice(0, -1))),
        onMore: page.end < others.length && (() => goTo([...pageOffsets, page.end])),
      }),
  );
}

export function renderCoveragePanel(context: RenderContext, open: OpenStory): HTMLElement {
  if (open.coverage) return renderReportList(context, open, open.coverage.cards);
  if (open.error === undefined) return renderSkeleton("Looking for other reports…", 1);
  return renderError(`Could not look for other reports. ${open.error}`, () => showCoverage(context.store, open));
}
