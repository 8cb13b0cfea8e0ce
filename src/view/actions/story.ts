// Actions that open a story and load its panels.

import { toolNames } from "../../../generated/catalogue.ts";
import { fetchListing, getErrorMessage } from "../host/server-tools.ts";
import type { Card } from "../listing.ts";
import type { OpenStory, Store } from "../state.ts";

/** Opens the story, or closes it if it is open. */
export function toggleStory({ state, update }: Store, card: Card): void {
  update({ open: state().open?.card.id === card.id ? undefined : { card, panel: "summary", pageOffsets: [] } });
}

/** Does nothing unless story `id` is still open, so that a late response never changes another story. */
export function updateOpenStory({ state, update }: Store, id: string, change: Partial<OpenStory>): void {
  const { open } = state();
  if (open?.card.id === id) update({ open: { ...open, ...change } });
}

/** Merges the result of `load` into the open story, or shows its error if the same panel is still open. */
export async function loadPanel(store: Store, id: string, load: () => Promise<Partial<OpenStory>>): Promise<void> {
  const panel = store.state().open?.panel;
  try {
    updateOpenStory(store, id, await load());
  } catch (error) {
    if (store.state().open?.panel === panel) updateOpenStory(store, id, { error: getErrorMessage(error) });
  }
}

/** Opens the coverage panel, and fetches the event's other reports the first time. */
export async function showCoverage(store: Store, { card, coverage }: OpenStory): Promise<void> {
  updateOpenStory(store, card.id, { panel: "coverage", error: undefined });
  if (coverage) return;
  await loadPanel(store, card.id, async () => ({
    coverage: await fetchListing(store.app, toolNames.getConsensus, { story_id: card.id }),
  }));
}
