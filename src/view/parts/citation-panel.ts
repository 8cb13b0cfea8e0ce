import { enums } from "../../../generated/catalogue.ts";
import { citationOf, copyCitation, showCitation } from "../actions/story.ts";
import { CITATION_ID } from "../citation-selection.ts";
import { button, el } from "../dom.ts";
import type { Scene } from "../scene.ts";
import type { CitationFormat, OpenStory } from "../state.ts";
import { placeholder } from "./absence.ts";
import { failure } from "./failure.ts";

const FORMATS = Object.keys(enums.CitationFormat) as readonly CitationFormat[];

function formatChoice({ session, can }: Scene, { card, format }: OpenStory): HTMLElement {
  const offered = FORMATS.filter((name) => can.callTools || citationOf(card, name) !== undefined);
  const options = offered.map((value) =>
    el("option", { value, selected: value === format || undefined }, enums.CitationFormat[value].label),
  );
  const choice = el("select", { id: "format", "aria-label": "Citation format" }, ...options);
  choice.addEventListener("change", () => showCitation(session, card, offered[choice.selectedIndex]));
  return choice;
}

function citationText({ session }: Scene, open: OpenStory, citation: string | undefined): HTMLElement {
  if (citation !== undefined) {
    return el("p", { id: CITATION_ID, class: open.copyDenied ? "citation whole" : "citation" }, citation);
  }
  if (open.failure === undefined) return placeholder("Fetching the citation…", 1);
  return failure(`Could not fetch the citation. ${open.failure}`, () => showCitation(session, open.card, open.format));
}

export function citationPanel(scene: Scene, open: OpenStory): HTMLElement {
  const { card, format } = open;
  const citation = format === undefined ? card.citations.layered_ready : citationOf(card, format);
  const copy =
    citation !== undefined &&
    button({ id: "copy", class: "tool primary" }, () => copyCitation(scene.session, card, citation), "Copy");
  return el(
    "div",
    { class: "panel" },
    el("div", { class: "choice" }, formatChoice(scene, open), copy),
    citationText(scene, open, citation),
  );
}
