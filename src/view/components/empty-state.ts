// What is shown in place of content: a loading skeleton, an explanation, or an error with a retry button.

import { button, el } from "../dom.ts";
import type { EmptyState } from "../state.ts";

const MESSAGES = {
  cancelled: { title: "Cancelled", detail: "The request was stopped before the wire answered." },
  failed: { title: "The wire could not answer", detail: "Ask again in a moment." },
  unreadable: { title: "Nothing to show here", detail: "The answer is in the conversation." },
} as const;

export function renderSkeleton(label: string, rows: number): HTMLElement {
  const skeletonRows = Array.from({ length: rows }, () => el("div", { class: "skeleton-row" }));
  return el("div", { class: "loading", "aria-busy": true }, el("p", { class: "muted" }, label), ...skeletonRows);
}

/** Renders the whole view's body while there is no listing. */
export function renderEmptyState({ reason, detail }: EmptyState): HTMLElement {
  if (reason === "loading") {
    return el("div", {}, el("h1", { class: "visually-hidden" }, "News wire"), renderSkeleton("Reading the wire…", 3));
  }
  return el(
    "div",
    { class: `empty-state ${reason}`, role: reason === "failed" ? "alert" : undefined },
    el("h1", {}, MESSAGES[reason].title),
    el("p", {}, detail || MESSAGES[reason].detail),
  );
}

/** Renders a panel's failed server call. */
export function renderError(text: string, retry: () => unknown): HTMLElement {
  return el(
    "div",
    { class: "error" },
    el("p", { role: "alert" }, text),
    button({ id: "retry", class: "button" }, retry, "Try again"),
  );
}
