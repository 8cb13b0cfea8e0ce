/** The few items with the highest positive scores, best first; the earlier one among equals. Cheaper than a sort. */
export function leaders<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number, most: number): Item[] {
  const best: { item: Item; score: number }[] = [];
  let toBeat = 0;
  for (const item of items) {
    const score = scoreOf(item);
    if (score <= toBeat) continue;
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { item, score });
    if (best.length > most) best.pop();
    toBeat = best[most - 1]?.score ?? 0;
  }
  return best.map(({ item }) => item);
}
