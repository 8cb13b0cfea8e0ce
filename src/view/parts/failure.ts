import { button, el } from "../dom.ts";

export function failure(text: string, retry: () => unknown): HTMLElement {
  return el(
    "div",
    { class: "failure" },
    el("p", { role: "alert" }, text),
    button({ id: "retry", class: "tool" }, retry, "Try again"),
  );
}
