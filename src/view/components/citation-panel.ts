// The "Cite" panel of an open story: a format menu, a Copy button and the citation.

import { enums } from "../../../generated/catalogue.ts";
import { CITATION_ID, copyCitation, getCitation, showCitation } from "../actions/citation.ts";
import { button, el } from "../dom.ts";
import type { RenderContext } from "../render-context.ts";
import type { CitationFormat, OpenStory } from "../state.ts";
import { renderError, renderSkeleton } from "./empty-state.ts";

const FORMATS = Object.keys(enums.CitationFormat) as readonly CitationFormat[];

function renderFormatSelect({ store, capabilities }: RenderContext, { card, format }: OpenStory): HTMLElement {
  const available = FORMATS.filter((name) => capabilities.callTools || getCitation(card, name) !== undefined);
  const options = available.map((value) =>
    el("option", { value, selected: value === format || undefined }, enums.CitationFormat[value].label),
  );
  const select = el("select", { id: "format", "aria-label": "Citation format" }, ...options);
  select.addEventListener("change", () => showCitation(store, card, available[select.selectedIndex]));
  return select;
}

function renderCitation({ store }: RenderContext, open: OpenStory, citation: string | undefined): HTMLElement {
  if (citation !== undefined) {
    return el("p", { id: CITATION_ID, class: open.copyDenied ? "citation unclamped" : "citation" }, citation);
  }
  if (open.error === undefined) return renderSkeleton("Fetching the citation…", 1);
  return renderError(`Could not fetch the citation. ${open.error}`, () => showCitation(store, open.card, open.format));
}

export function renderCitationPanel(context: RenderContext, open: OpenStory): HTMLElement {
  const { card, format } = open;
  const citation = format === undefined ? card.citations.layered_ready : getCitation(card, format);
  const copyButton =
    citation !== undefined &&
    button({ id: "copy", class: "button primary" }, () => copyCitation(context.store, card, citation), "Copy");
  return el(
    "div",
    { class: "panel" },
    el("div", { class: "citation-toolbar" }, renderFormatSelect(context, open), copyButton),
    renderCitation(context, open, citation),
  );
}
