import { el } from "../dom.ts";
import type { Absence } from "../state.ts";

const WORDING = {
  cancelled: { title: "Cancelled", detail: "The request was stopped before the wire answered." },
  failed: { title: "The wire could not answer", detail: "Ask again in a moment." },
  unreadable: { title: "Nothing to show here", detail: "The answer is in the conversation." },
} as const;

export function placeholder(label: string, rows: number): HTMLElement {
  const bones = Array.from({ length: rows }, () => el("div", { class: "bones" }));
  return el("div", { class: "loading", "aria-busy": true }, el("p", { class: "quiet" }, label), ...bones);
}

export function absence({ reason, detail }: Absence): HTMLElement {
  if (reason === "loading") {
    return el("div", {}, el("h1", { class: "unseen" }, "News wire"), placeholder("Reading the wire…", 3));
  }
  return el(
    "div",
    { class: `message ${reason}`, role: reason === "failed" ? "alert" : undefined },
    el("h1", {}, WORDING[reason].title),
    el("p", {}, detail || WORDING[reason].detail),
  );
}
