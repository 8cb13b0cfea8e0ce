// The story list's More button.

import { getRowId } from "../dom.ts";
import { getCapabilities, isFullscreen } from "../host/capabilities.ts";
import { fetchListing, getErrorMessage } from "../host/server-tools.ts";
import { type Card, filterCards, mergeCards } from "../listing.ts";
import type { Store } from "../state.ts";

/** Whether the server has another page, and the host lets the view fetch it. */
export function canFetchMore({ app, state }: Store): boolean {
  return state().listing?.nextPage !== undefined && getCapabilities(app).callTools;
}

/** Appends the server's next page to the listing. Returns an error message, or an empty string on success. */
async function fetchNextPage({ app, state, update }: Store): Promise<string> {
  const { listing } = state();
  if (!listing?.nextPage) return "";
  update({ fetching: true });
  try {
    const page = await fetchListing(app, listing.nextPage.tool, listing.nextPage.arguments);
    if (state().listing === listing) {
      const cards = mergeCards(listing.cards, page.cards);
      update({ listing: { ...listing, cards, total: page.total, nextPage: page.nextPage }, fetching: false });
    }
    return "";
  } catch (error) {
    return `Could not load more. ${getErrorMessage(error)}`;
  }
}

/** Shows the matches from index `end` on. Fetches first if fewer than `pageSize` remain, so that the page is full. */
export async function showMore(store: Store, end: number, pageSize: number): Promise<void> {
  const { app, state, update } = store;
  const before = state();
  if (before.fetching) return;
  const getRemaining = (): readonly Card[] => filterCards(state().listing?.cards ?? [], before.filter).slice(end);
  const status = getRemaining().length < pageSize && canFetchMore(store) ? await fetchNextPage(store) : "";

  // The reader may have filtered or gone back, or the host may have sent another result, during the fetch.
  const navigated = state().pageOffsets !== before.pageOffsets;
  const [first] = navigated ? [] : getRemaining();
  const advancePage = first !== undefined && !isFullscreen(app);
  update({ fetching: false, status, pageOffsets: advancePage ? [...before.pageOffsets, end] : state().pageOffsets });
  if (first && isFullscreen(app)) document.getElementById(getRowId(first.id))?.focus();
}
