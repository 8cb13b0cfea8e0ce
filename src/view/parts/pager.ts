import { button, type Child, el } from "../dom.ts";
import type { Scene } from "../scene.ts";
import type { Trail } from "../state.ts";
import { icon } from "./icons.ts";

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly start: number;
  readonly end: number;
}

export function pageOf<Item>({ rows, fullscreen }: Scene, all: readonly Item[], trail: Trail): Page<Item> {
  const start = fullscreen ? 0 : (trail.at(-1) ?? 0);
  const items = all.slice(start, start + rows);
  return { items, start, end: start + items.length };
}

export function rangeOf({ formats }: Scene, { start, end }: Page<unknown>, total: number): string {
  const range = end - start > 1 ? `${start + 1}–${end}` : String(end);
  return `${range} of ${formats.number(total)}`;
}

export interface Pager {
  readonly id: string;
  readonly label: string;
  readonly busy?: boolean;
  readonly back: false | (() => unknown);
  readonly more: false | (() => unknown);
}

export function pager({ id, label, busy = false, back, more }: Pager): Child {
  return el(
    "div",
    { class: "pager" },
    el("p", { class: "quiet" }, label),
    back && button({ id: `${id}-back`, class: "tool", "aria-label": "Previous" }, back, icon("back")),
    more &&
      button({ id: `${id}-more`, class: "tool", "aria-disabled": busy }, more, busy ? "Loading…" : "More", icon("on")),
  );
}
