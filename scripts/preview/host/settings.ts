import { el } from "../../../src/view/dom.ts";

/** The choices of each setting; the first is the default. */
const CHOICES = {
  theme: ["light", "dark"],
  width: ["720", "320", "480", "1040"],
  styles: ["none", "host"],
  locale: ["en-US", "en-GB", "de-DE", "ja-JP"],
  zone: ["UTC", "America/Los_Angeles", "Europe/Berlin", "Asia/Tokyo"],
  abilities: ["all", "none", "refusing"],
  clipboard: ["requested", "denied"],
  outcome: ["result", "pending", "cancelled"],
} as const;

export type Settings = Readonly<Record<keyof typeof CHOICES | "tool" | "arguments", string>>;

/** Settings that a host can change while the view is open. Any other mounts the view afresh. */
export const LIVE_SETTINGS: readonly string[] = ["theme", "width", "styles", "locale", "zone"];

/** The settings as a form, filled from the page's query string. */
export function settingsForm(tools: readonly string[]): HTMLFormElement {
  const query = new URLSearchParams(location.search);
  const choice = (name: string, values: readonly string[]): HTMLElement => {
    const wanted = query.get(name);
    const offered = wanted === null || values.includes(wanted) ? values : [...values, wanted];
    const options = offered.map((value) => el("option", { selected: value === wanted || undefined }, value));
    return el("label", {}, name, el("select", { name }, ...options));
  };
  const input = el("input", { name: "arguments", value: query.get("arguments") ?? "", placeholder: "JSON, or blank" });
  const form = el(
    "form",
    {},
    choice("tool", tools),
    el("label", { class: "whole" }, "arguments", input),
    ...Object.entries(CHOICES).map(([name, values]) => choice(name, values)),
  );
  form.addEventListener("submit", (event) => event.preventDefault());
  return form;
}

export function readSettings(form: HTMLFormElement): Settings {
  return Object.fromEntries(new FormData(form)) as Settings;
}
