import { el, present } from "../dom.ts";
import type { Scene } from "../scene.ts";

function notice(label: string, text: string): HTMLElement {
  return el("p", { class: "notice", role: "note" }, el("strong", {}, label), " ", text);
}

/** Warns of sample or stale data. A later call may have been answered from another wire, so every one counts. */
export function notices({ state: { listing, open }, formats }: Scene): (Node | string)[] {
  const wires = [listing, open?.coverage, ...(listing?.cards ?? [])].flatMap((shown) => shown?.wire ?? []);
  const stale = wires.find((wire) => wire.stale);
  return present([
    wires.some(({ origin }) => origin === "sample") && notice("Sample", "Invented stories, not real news."),
    stale && notice("Not today’s news", `Last updated ${formats.zonedInstant(stale.generated_at)}.`),
  ]);
}
