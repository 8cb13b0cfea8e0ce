import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetStoryOutput } from "../../../generated/schemas.ts";
import { selectCitation } from "../citation-selection.ts";
import { type Card, storyCard } from "../listing.ts";
import type { CitationFormat, OpenStory, Session } from "../state.ts";
import { callTool, fetchListing, messageOf } from "./server.ts";

export function toggleStory({ state, update }: Session, card: Card): void {
  update({ open: state().open?.card.id === card.id ? undefined : { card, panel: "summary", trail: [] } });
}

/** Does nothing once the reader has closed the story, so that a late answer never lands on another one. */
export function changeStory({ state, update }: Session, id: string, change: Partial<OpenStory>): void {
  const { open } = state();
  if (open?.card.id === id) update({ open: { ...open, ...change } });
}

async function loadPanel(session: Session, id: string, load: () => Promise<Partial<OpenStory>>): Promise<void> {
  const panel = session.state().open?.panel;
  try {
    changeStory(session, id, await load());
  } catch (error) {
    if (session.state().open?.panel === panel) changeStory(session, id, { failure: messageOf(error) });
  }
}

export function citationOf(card: Card, format: CitationFormat): string | undefined {
  return card.citations[enums.CitationFormat[format].field];
}

export async function showCitation(session: Session, card: Card, format: CitationFormat | undefined): Promise<void> {
  changeStory(session, card.id, { panel: "citation", format, copyDenied: false, failure: undefined });
  if (format === undefined || citationOf(card, format) !== undefined) return;
  await loadPanel(session, card.id, async () => {
    const story = (await callTool(session.app, toolNames.getStory, { story_id: card.id })) as GetStoryOutput;
    const { citations, summary } = storyCard(story, story.wire);
    return { card: { ...card, citations, summary } };
  });
}

export async function showCoverage(session: Session, { card, coverage }: OpenStory): Promise<void> {
  changeStory(session, card.id, { panel: "coverage", failure: undefined });
  if (coverage) return;
  await loadPanel(session, card.id, async () => ({
    coverage: await fetchListing(session.app, toolNames.getConsensus, { story_id: card.id }),
  }));
}

export async function copyCitation(session: Session, card: Card, citation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(citation);
    session.update({ status: "Citation copied." });
  } catch {
    changeStory(session, card.id, { copyDenied: true });
    session.update({ status: "The clipboard is not available here. The citation is selected for you to copy." });
    selectCitation();
  }
}
