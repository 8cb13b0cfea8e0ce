// The Previous and More buttons under a list, and the slice of the list that is shown.

import { button, type Child, el } from "../dom.ts";
import type { RenderContext } from "../render-context.ts";
import type { PageOffsets } from "../state.ts";
import { renderIcon } from "./icons.ts";

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly start: number;
  readonly end: number;
}

/** Slices the current page out of `all`. In full screen there is one page, with every item. */
export function getPage<Item>(
  { maxRows, fullscreen }: RenderContext,
  all: readonly Item[],
  pageOffsets: PageOffsets,
): Page<Item> {
  const start = fullscreen ? 0 : (pageOffsets.at(-1) ?? 0);
  const items = all.slice(start, start + maxRows);
  return { items, start, end: start + items.length };
}

/** Formats a page's position, such as "4–6 of 20". */
export function formatRange({ format }: RenderContext, { start, end }: Page<unknown>, total: number): string {
  const range = end - start > 1 ? `${start + 1}–${end}` : String(end);
  return `${range} of ${format.number(total)}`;
}

export interface PagerProps {
  readonly id: string;
  readonly label: string;
  readonly busy?: boolean;
  /** `false` hides the button, as it does for `onMore`. */
  readonly onPrevious: false | (() => unknown);
  readonly onMore: false | (() => unknown);
}

export function renderPager({ id, label, busy = false, onPrevious, onMore }: PagerProps): Child {
  return el(
    "div",
    { class: "pager" },
    el("p", { class: "muted" }, label),
    onPrevious &&
      button({ id: `${id}-previous`, class: "button", "aria-label": "Previous" }, onPrevious, renderIcon("previous")),
    onMore &&
      button(
        { id: `${id}-more`, class: "button", "aria-disabled": busy },
        onMore,
        busy ? "Loading…" : "More",
        renderIcon("next"),
      ),
  );
}
