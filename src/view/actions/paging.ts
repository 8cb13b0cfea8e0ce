import { abilitiesOf, isFullscreen } from "../abilities.ts";
import { rowId } from "../dom.ts";
import { filterCards } from "../filter.ts";
import { joinCards } from "../listing.ts";
import type { Session } from "../state.ts";
import { fetchListing, messageOf } from "./server.ts";

export function canFetchMore({ app, state }: Session): boolean {
  return state().listing?.next !== undefined && abilitiesOf(app).callTools;
}

/** Appends the server's next page, and gives the reason if that fails. */
async function fetchMore({ app, state, update }: Session): Promise<string> {
  const { listing, input } = state();
  if (!listing?.next) return "";
  update({ fetching: true });
  try {
    const page = await fetchListing(app, listing.next.tool, { ...input, ...listing.next.arguments });
    if (state().listing === listing) {
      const cards = joinCards(listing.cards, page.cards);
      update({ listing: { ...listing, cards, total: page.total, next: page.next }, fetching: false });
    }
    return "";
  } catch (error) {
    return `Could not load more. ${messageOf(error)}`;
  }
}

/** Goes on from the `end`th match. Fetches first when fewer than `wanted` are left, so that the page is a full one. */
export async function showMore(session: Session, end: number, wanted: number): Promise<void> {
  const { app, state, update } = session;
  const before = state();
  if (before.fetching) return;
  const left = (): ReturnType<typeof filterCards> =>
    filterCards(state().listing?.cards ?? [], before.filter).slice(end);
  const status = left().length < wanted && canFetchMore(session) ? await fetchMore(session) : "";

  // The reader may have filtered or gone back, or the host may have sent another result, while the call was out.
  const moved = state().trail !== before.trail;
  const [first] = moved ? [] : left();
  const turn = first !== undefined && !isFullscreen(app);
  update({ fetching: false, status, trail: turn ? [...before.trail, end] : state().trail });
  if (first && isFullscreen(app)) document.getElementById(rowId(first.id))?.focus();
}
