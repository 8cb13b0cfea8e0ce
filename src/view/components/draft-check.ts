// A checked draft: each attributed sentence, and the words that its story does not back.

import { enums } from "../../../generated/catalogue.ts";
import type { VerifyTextOutput } from "../../../generated/schemas.ts";
import { type Child, el } from "../dom.ts";
import { pluralize } from "../format.ts";
import type { Listing } from "../listing.ts";
import type { RenderContext } from "../render-context.ts";
import { formatRange, getPage, renderPager } from "./pager.ts";

type Sentence = VerifyTextOutput["sentences"][number];

function renderProblem({ kind, claim_text, story_text }: Sentence["problems"][number]): HTMLElement {
  const story = story_text === null ? "is not in the headline or summary" : `against the story’s “${story_text}”`;
  return el(
    "p",
    { class: "problem", dir: "auto" },
    el("b", {}, enums.ProblemKind[kind].label),
    ` “${claim_text}” ${story}`,
  );
}

function renderSentence({ text, publication_name, verdict, supported, problems }: Sentence): HTMLElement {
  return el(
    "li",
    { class: supported ? "row-text" : "row-text unsupported" },
    el(
      "p",
      { class: "byline" },
      el("span", { class: supported ? "publisher" : "badge" }, supported ? "Supported" : "Not supported"),
      publication_name !== null && el("span", {}, publication_name),
      verdict !== null && verdict !== "matches" && el("span", {}, enums.Verdict[verdict].label),
    ),
    el("p", { class: "headline", dir: "auto" }, text),
    ...problems.map(renderProblem),
  );
}

/** Lists the unsupported sentences first. Returns undefined if no sentence could be checked. */
export function renderDraftCheck(
  context: RenderContext,
  { supported: isSupported, sentences }: NonNullable<Listing["draft"]>,
): Child[] | undefined {
  const { store, state } = context;
  const unsupported = sentences.filter(({ supported }) => supported === false);
  const checked = [...unsupported, ...sentences.filter(({ supported }) => supported)];
  if (checked.length === 0) return undefined;
  const page = getPage(context, checked, state.pageOffsets);
  const unchecked = sentences.length - checked.length;
  const outcome = `${checked.length - unsupported.length} of ${pluralize(checked.length, "listed attribution")} backed`;
  const note = ` by headlines and summaries.${unchecked > 0 ? ` ${pluralize(unchecked, "other sentence")} not checked.` : ""}`;
  return [
    el(
      "figure",
      {},
      el("figcaption", {}, el("b", {}, isSupported ? "Supported." : "Not supported."), ` ${outcome}${note}`),
    ),
    el("ol", { class: "stories draft" }, ...page.items.map(renderSentence)),
    page.items.length < checked.length &&
      renderPager({
        id: "list",
        label: `${formatRange(context, page, checked.length)} attributions`,
        onPrevious: page.start > 0 && (() => store.update({ pageOffsets: state.pageOffsets.slice(0, -1) })),
        onMore: page.end < checked.length && (() => store.update({ pageOffsets: [...state.pageOffsets, page.end] })),
      }),
  ];
}
