import type { Card } from "./listing.ts";

function folded(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[‘’]/g, "'").toLowerCase();
}

/** The cards that hold every word of `filter`, whatever the case and accents. */
export function filterCards(cards: readonly Card[], filter: string): readonly Card[] {
  const words = folded(filter).split(/\s+/);
  return cards.filter(({ headline, publisher, summary, others = [] }) => {
    const text = folded([headline, publisher, summary, ...others].join(" "));
    return words.every((word) => text.includes(word));
  });
}
