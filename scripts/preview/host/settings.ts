// The preview's settings form. Each field is also a query parameter; docs/view.md lists them.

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
  input: ["sent", "withheld"],
  outcome: ["result", "pending", "cancelled"],
} as const;

export type Settings = Readonly<Record<keyof typeof CHOICES | "tool" | "arguments", string>>;

/** Settings that are applied to the open view. Changing any other remounts it. */
export const LIVE_SETTINGS: readonly string[] = ["theme", "width", "styles", "locale", "zone"];

/** Renders the form, with initial values from the query string. */
export function renderSettingsForm(tools: readonly string[]): HTMLFormElement {
  const query = new URLSearchParams(location.search);
  const renderSelect = (name: string, values: readonly string[]): HTMLElement => {
    const current = query.get(name);
    const choices = current === null || values.includes(current) ? values : [...values, current];
    const options = choices.map((value) => el("option", { selected: value === current || undefined }, value));
    return el("label", {}, name, el("select", { name }, ...options));
  };
  const input = el("input", { name: "arguments", value: query.get("arguments") ?? "", placeholder: "JSON, or blank" });
  const form = el(
    "form",
    {},
    renderSelect("tool", tools),
    el("label", { class: "full-width" }, "arguments", input),
    ...Object.entries(CHOICES).map(([name, values]) => renderSelect(name, values)),
  );
  form.addEventListener("submit", (event) => event.preventDefault());
  return form;
}

export function readSettings(form: HTMLFormElement): Settings {
  return Object.fromEntries(new FormData(form)) as Settings;
}
