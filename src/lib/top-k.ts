/** The few items with the highest positive scores, best first; the earlier one among equals. Cheaper than a sort. */
export function topK<Item>(items: Iterable<Item>, getScore: (item: Item) => number, k: number): Item[] {
  const best: { item: Item; score: number }[] = [];
  let toBeat = 0;
  for (const item of items) {
    const score = getScore(item);
    if (score <= toBeat) continue;
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { item, score });
    if (best.length > k) best.pop();
    toBeat = best[k - 1]?.score ?? 0;
  }
  return best.map(({ item }) => item);
}
