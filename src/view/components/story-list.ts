// The view's body: a chart where the listing has one, the current page of stories, and the pager.

import { canFetchMore, showMore } from "../actions/pagination.ts";
import { toggleStory } from "../actions/story.ts";
import { button, type Child, el, getRowId } from "../dom.ts";
import { type Card, filterCards, type Listing } from "../listing.ts";
import { MAX_INLINE_ROWS, type RenderContext } from "../render-context.ts";
import { renderDailyChart } from "./daily-chart.ts";
import { renderDraftCheck } from "./draft-check.ts";
import { renderIcon } from "./icons.ts";
import { formatRange, getPage, type Page, renderPager } from "./pager.ts";
import { renderStoryDetail } from "./story-detail.ts";
import { renderReportRow, renderStoryRow, renderSubjectRow, renderTimelineRow } from "./story-row.ts";
import { renderDevelopmentChart, renderReportChart } from "./timeline-chart.ts";

type ListKind = Listing["kind"];

const EMPTY_MESSAGES: Readonly<Record<ListKind, readonly [title: string, advice: string]>> = {
  events: ["No events", "The wire has nothing for this period. Ask for a longer one."],
  category: ["No stories", "The wire has nothing in this category."],
  topic: ["No coverage", "The wire has nothing on this topic for this period."],
  consensus: ["Not on the wire", "No story on the wire matches that headline."],
  timeline: ["No developments", "The wire has nothing on this subject for this period."],
  trending: ["No trends to show", "No rise in coverage could be measured for this period."],
  draft: ["Nothing checked", "No sentence attributes anything to a publication."],
};

const ROW_NOUNS: Readonly<Record<ListKind, string>> = {
  events: "events",
  category: "stories",
  topic: "stories",
  consensus: "reports",
  timeline: "developments",
  trending: "subjects",
  draft: "attributions",
};

const LIST_CLASSES: Readonly<Partial<Record<ListKind, string>>> = { consensus: "timeline", timeline: "timeline dated" };

function renderEmptyMessage([title, advice]: readonly [string, string]): HTMLElement {
  return el("div", { class: "empty-state" }, el("h2", {}, title), el("p", {}, advice));
}

function renderRow(context: RenderContext, listing: Listing, card: Card, previous: Card | undefined): Child[] {
  if (card.subject) return renderSubjectRow(context, card, card.subject);
  if (listing.kind === "timeline") return renderTimelineRow(context, card, previous);
  if (listing.kind === "consensus") return renderReportRow(context, card, listing.cards[0] ?? card);
  return renderStoryRow(context, card, listing.isRankedByAmount);
}

function renderItem(context: RenderContext, card: Card, content: readonly Child[], section: Child): HTMLElement {
  const open = context.state.open?.card.id === card.id ? context.state.open : undefined;
  const row = button(
    { id: getRowId(card.id), class: "row", "aria-expanded": open !== undefined },
    () => toggleStory(context.store, card),
    ...content,
    open && renderIcon("close"),
  );
  const summary = (context.fullscreen || open?.panel === "summary") && (open?.card ?? card).summary;
  return el(
    "li",
    { class: open && `open showing-${open.panel}` },
    section,
    el("h2", {}, row),
    summary && el("p", { class: "summary", dir: "auto" }, summary),
    open && renderStoryDetail(context, open),
  );
}

function renderList(
  context: RenderContext,
  listing: Listing,
  cards: readonly Card[],
  withSections: boolean,
): HTMLElement {
  const items = cards.map((card, index) => {
    const startsSection = withSections && card.section !== cards[index - 1]?.section;
    const content = renderRow(context, listing, card, cards[index - 1]);
    return renderItem(context, card, content, startsSection && el("p", { class: "section-label" }, card.section));
  });
  return el(
    "ol",
    { class: `stories ${LIST_CLASSES[listing.kind] ?? listing.kind}${listing.isRankedByAmount ? " by-amount" : ""}` },
    ...items,
  );
}

function renderListPager(context: RenderContext, listing: Listing, page: Page<Card>, matchCount: number): Child {
  const { store, state } = context;
  const filtered = state.filter.trim() !== "";
  const hasMore = page.end < matchCount || canFetchMore(store);
  if (!hasMore && !filtered && page.items.length >= listing.total) return undefined;
  const matchLabel = matchCount > 0 ? formatRange(context, page, matchCount) : "None";
  const totalLabel = `${formatRange(context, page, listing.total)} ${ROW_NOUNS[listing.kind]}`;
  return renderPager({
    id: "list",
    label: filtered ? `${matchLabel} matching, in ${listing.cards.length} loaded` : totalLabel,
    busy: state.fetching,
    onPrevious: page.start > 0 && (() => store.update({ pageOffsets: state.pageOffsets.slice(0, -1) })),
    onMore: hasMore && (() => showMore(store, page.end, MAX_INLINE_ROWS)),
  });
}

function renderChart(context: RenderContext, listing: Listing): Child {
  if (listing.chart) return renderDailyChart(context, listing.chart);
  if (listing.kind === "timeline") return renderDevelopmentChart(context, listing.cards);
  return listing.kind === "consensus" && renderReportChart(context, listing.cards);
}

function renderLimits({ notices }: Listing): Child {
  return notices && el("p", { class: "limits muted" }, notices.join(" "));
}

export function renderStoryList(context: RenderContext, listing: Listing): Child[] {
  const { state, fullscreen } = context;
  const draftCheck = listing.draft && renderDraftCheck(context, listing.draft);
  if (draftCheck) return [...draftCheck, renderLimits(listing)];
  if (listing.cards.length === 0) return [renderEmptyMessage(EMPTY_MESSAGES[listing.kind]), renderLimits(listing)];

  // Inline there is no room for an open story and its neighbours.
  const openCard = !fullscreen && listing.cards.find(({ id }) => id === state.open?.card.id);
  if (openCard) return [renderList(context, listing, [openCard], false)];

  const matches = filterCards(listing.cards, state.filter);
  const page = getPage(context, matches, state.pageOffsets);
  return [
    (fullscreen || (page.start === 0 && state.filter === "")) && renderChart(context, listing),
    matches.length > 0
      ? renderList(context, listing, page.items, true)
      : renderEmptyMessage(["No match", `None of the stories loaded so far mentions “${state.filter.trim()}”.`]),
    renderListPager(context, listing, page, matches.length),
    page.start === 0 && renderLimits(listing),
  ];
}
