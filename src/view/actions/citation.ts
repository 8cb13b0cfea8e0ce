// Actions of the citation panel: choosing a format, copying, and selecting the text where the clipboard is denied.

import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetStoryOutput } from "../../../generated/schemas.ts";
import { callTool } from "../host/server-tools.ts";
import { type Card, storyToCard } from "../listing.ts";
import type { CitationFormat, Store } from "../state.ts";
import { loadPanel, updateOpenStory } from "./story.ts";

/** The DOM id of the citation's text. */
export const CITATION_ID = "citation";

/** Returns undefined for a format that the result left out. */
export function getCitation(card: Card, format: CitationFormat): string | undefined {
  return card.citations[enums.CitationFormat[format].field];
}

/** Opens the citation panel, and fetches the full story if the card lacks `format`. */
export async function showCitation(store: Store, card: Card, format: CitationFormat | undefined): Promise<void> {
  updateOpenStory(store, card.id, { panel: "citation", format, copyDenied: false, error: undefined });
  if (format === undefined || getCitation(card, format) !== undefined) return;
  await loadPanel(store, card.id, async () => {
    const story = (await callTool(store.app, toolNames.getStory, { story_id: card.id })) as GetStoryOutput;
    const { citations, summary } = storyToCard(story, story.wire);
    return { card: { ...card, citations, summary } };
  });
}

/** Copies to the clipboard, or else selects the text for the reader to copy. */
export async function copyCitation(store: Store, card: Card, citation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(citation);
    store.update({ status: "Citation copied." });
  } catch {
    updateOpenStory(store, card.id, { copyDenied: true });
    store.update({ status: "The clipboard is not available here. The citation is selected for you to copy." });
    selectCitation();
  }
}

/** Selects the citation's text in the document. */
export function selectCitation(): void {
  const text = document.getElementById(CITATION_ID);
  if (text) getSelection()?.selectAllChildren(text);
}

export function isCitationSelected(): boolean {
  const selection = getSelection();
  const text = document.getElementById(CITATION_ID);
  return Boolean(selection && !selection.isCollapsed && text?.contains(selection.anchorNode));
}
