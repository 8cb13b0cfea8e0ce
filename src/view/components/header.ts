// Everything above the story list: the title, the filter field, the full-screen button and the notices.

import { toggleFullscreen } from "../actions/host.ts";
import { button, type Child, el, filterChildren } from "../dom.ts";
import { isRestamped, type Listing } from "../listing.ts";
import type { RenderContext } from "../render-context.ts";
import type { Store } from "../state.ts";
import { renderIcon } from "./icons.ts";

export function renderTitle({ format }: RenderContext, { title, period, wire }: Listing): HTMLElement[] {
  return [
    el("h1", { dir: "auto" }, title),
    el(
      "p",
      { class: "muted" },
      period ? format.dateRange(period.from, period.to) : `Wire of ${format.date(wire.date)}`,
    ),
  ];
}

export interface FilterField {
  readonly element: HTMLElement;
  readonly render: (context: RenderContext) => void;
}

export function createFilterField({ update }: Store): FilterField {
  const input = el("input", { type: "search", placeholder: "Filter", "aria-label": "Filter the stories shown" });
  input.addEventListener("input", () => update({ filter: input.value, pageOffsets: [], open: undefined }));
  const element = el("label", { class: "filter" }, renderIcon("filter"), input);
  const render = ({ state: { listing, filter, open }, fullscreen }: RenderContext): void => {
    const filterable = listing !== undefined && listing.kind !== "consensus" && listing.total > 1;
    element.hidden = !filterable || (open !== undefined && !fullscreen);
    if (input.value !== filter) input.value = filter;
  };
  return { element, render };
}

export function renderFullscreenButton({ store, state, capabilities, fullscreen }: RenderContext): Child {
  if (!fullscreen && !(capabilities.fullscreen && state.listing?.cards.length)) return undefined;
  const label = fullscreen ? "Leave full screen" : "Full screen";
  return button(
    { id: "fullscreen", class: "button", "aria-label": label, title: label },
    () => toggleFullscreen(store),
    renderIcon(fullscreen ? "shrink" : "expand"),
  );
}

function renderNotice(label: string, text: string): HTMLElement {
  return el("p", { class: "notice", role: "note" }, el("strong", {}, label), " ", text);
}

/** Warns of sample, stale or old data. A later call may have been answered from another wire, so all are checked. */
export function renderNotices({ state: { listing, open }, format }: RenderContext): (Node | string)[] {
  const wires = [listing, open?.coverage, ...(listing?.cards ?? [])].flatMap((item) => item?.wire ?? []);
  const stale = wires.find((wire) => wire.stale);
  const old = wires.find(isRestamped);
  return filterChildren([
    wires.some(({ origin }) => origin === "sample") && renderNotice("Sample", "Invented stories, not real news."),
    stale && renderNotice("Not today’s news", `Last updated ${format.dateTimeWithZone(stale.generated_at)}.`),
    !stale && old && renderNotice("Not today’s news", `The wire is dated ${format.date(old.date)}.`),
  ]);
}
