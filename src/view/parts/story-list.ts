import { canFetchMore, showMore } from "../actions/paging.ts";
import { toggleStory } from "../actions/story.ts";
import { button, type Child, el, rowId } from "../dom.ts";
import { filterCards } from "../filter.ts";
import type { Card, Listing } from "../listing.ts";
import { MAX_ROWS, type Scene } from "../scene.ts";
import { dailyChart } from "./daily-chart.ts";
import { icon } from "./icons.ts";
import { type Page, pageOf, pager, rangeOf } from "./pager.ts";
import { reportRow, storyRow } from "./row.ts";
import { spread } from "./spread.ts";
import { storyDetail } from "./story-detail.ts";

const EMPTY: Readonly<Record<Listing["kind"], readonly [title: string, advice: string]>> = {
  events: ["No events", "The wire has nothing for this period. Ask for a longer one."],
  category: ["No stories", "The wire has nothing in this category."],
  topic: ["No coverage", "The wire has nothing on this topic for this period."],
  consensus: ["Not on the wire", "No story on the wire matches that headline."],
};

const ROW_NOUNS: Readonly<Record<Listing["kind"], string>> = {
  events: "events",
  category: "stories",
  topic: "stories",
  consensus: "reports",
};

function message([title, advice]: readonly [string, string]): HTMLElement {
  return el("div", { class: "message" }, el("h2", {}, title), el("p", {}, advice));
}

function item(scene: Scene, listing: Listing, card: Card, section: Child): HTMLElement {
  const open = scene.state.open?.card.id === card.id ? scene.state.open : undefined;
  const row = button(
    { id: rowId(card.id), class: "row", "aria-expanded": open !== undefined },
    () => toggleStory(scene.session, card),
    ...(listing.kind === "consensus" ? reportRow(scene, card, listing.cards[0] ?? card) : storyRow(scene, card)),
    open && icon("close"),
  );
  const summary = (scene.fullscreen || open?.panel === "summary") && (open?.card ?? card).summary;
  return el(
    "li",
    { class: open && `open showing-${open.panel}` },
    section,
    el("h2", {}, row),
    summary && el("p", { class: "summary", dir: "auto" }, summary),
    open && storyDetail(scene, open),
  );
}

function list(scene: Scene, listing: Listing, cards: readonly Card[], sectioned: boolean): HTMLElement {
  const items = cards.map((card, index) => {
    const begins = sectioned && card.section !== cards[index - 1]?.section;
    return item(scene, listing, card, begins && el("p", { class: "section" }, card.section));
  });
  return el("ol", { class: listing.kind === "consensus" ? "stories timeline" : `stories ${listing.kind}` }, ...items);
}

function listPager(scene: Scene, listing: Listing, page: Page<Card>, matches: number): Child {
  const { session, state } = scene;
  const filtered = state.filter.trim() !== "";
  const more = page.end < matches || canFetchMore(session);
  if (!more && !filtered && page.items.length >= listing.total) return undefined;
  const matching = matches > 0 ? rangeOf(scene, page, matches) : "None";
  const all = `${rangeOf(scene, page, listing.total)} ${ROW_NOUNS[listing.kind]}`;
  return pager({
    id: "list",
    label: filtered ? `${matching} matching, in ${listing.cards.length} loaded` : all,
    busy: state.fetching,
    back: page.start > 0 && (() => session.update({ trail: state.trail.slice(0, -1) })),
    more: more && (() => showMore(session, page.end, MAX_ROWS)),
  });
}

function graphic(scene: Scene, listing: Listing): Child {
  if (listing.coverage) return dailyChart(scene, listing.coverage);
  return listing.kind === "consensus" && spread(scene, listing.cards);
}

export function storyList(scene: Scene, listing: Listing): Child[] {
  const { state, fullscreen } = scene;
  if (listing.cards.length === 0) return [message(EMPTY[listing.kind])];

  // Inline there is no room for an open story and its neighbours.
  const alone = !fullscreen && listing.cards.find(({ id }) => id === state.open?.card.id);
  if (alone) return [list(scene, listing, [alone], false)];

  const matches = filterCards(listing.cards, state.filter);
  const page = pageOf(scene, matches, state.trail);
  return [
    (fullscreen || (page.start === 0 && state.filter === "")) && graphic(scene, listing),
    matches.length > 0
      ? list(scene, listing, page.items, true)
      : message(["No match", `None of the stories loaded so far mentions “${state.filter.trim()}”.`]),
    listPager(scene, listing, page, matches.length),
  ];
}
