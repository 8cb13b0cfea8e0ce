import { enums } from "../../../generated/catalogue.ts";
import { toggleFullscreen } from "../actions/host.ts";
import { button, type Child, el } from "../dom.ts";
import type { Listing } from "../listing.ts";
import type { Scene } from "../scene.ts";
import type { Session } from "../state.ts";
import { icon } from "./icons.ts";

/** A result does not say that its events were narrowed to a topic; only the call's arguments do. */
function narrowedTo({ state }: Scene, { kind }: Listing): string | undefined {
  const wanted = String(state.input.topic).toLowerCase();
  return kind === "events" ? Object.entries(enums.Topic).find(([slug]) => slug === wanted)?.[1].label : undefined;
}

export function caption(scene: Scene, listing: Listing): HTMLElement[] {
  const topic = narrowedTo(scene, listing);
  return [
    el("h1", {}, topic ? `${listing.title}: ${topic}` : listing.title),
    el("p", { class: "quiet" }, `Wire of ${scene.formats.date(listing.wire.date)}`),
  ];
}

export interface FilterField {
  readonly element: HTMLElement;
  readonly show: (scene: Scene) => void;
}

export function filterField({ update }: Session): FilterField {
  const input = el("input", { type: "search", placeholder: "Filter", "aria-label": "Filter the stories shown" });
  input.addEventListener("input", () => update({ filter: input.value, trail: [], open: undefined }));
  const element = el("label", { class: "filter" }, icon("filter"), input);
  const show = ({ state: { listing, filter, open }, fullscreen }: Scene): void => {
    const filterable = listing !== undefined && listing.kind !== "consensus" && listing.total > 1;
    element.hidden = !filterable || (open !== undefined && !fullscreen);
    if (input.value !== filter) input.value = filter;
  };
  return { element, show };
}

export function fullscreenButton({ session, state, can, fullscreen }: Scene): Child {
  if (!fullscreen && !(can.fullscreen && state.listing?.cards.length)) return undefined;
  const label = fullscreen ? "Leave full screen" : "Full screen";
  return button(
    { id: "mode", class: "tool", "aria-label": label, title: label },
    () => toggleFullscreen(session),
    icon(fullscreen ? "shrink" : "expand"),
  );
}
