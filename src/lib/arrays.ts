/** Returns the `k` items with the highest positive scores, best first. Ties keep their order. Cheaper than a sort. */
export function topK<Item>(items: Iterable<Item>, getScore: (item: Item) => number, k: number): Item[] {
  const best: { item: Item; score: number }[] = [];
  let threshold = 0;
  for (const item of items) {
    const score = getScore(item);
    if (score <= threshold) continue;
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { item, score });
    if (best.length > k) best.pop();
    threshold = best[k - 1]?.score ?? 0;
  }
  return best.map(({ item }) => item);
}

/** Splits a list into lists of `size` items. The last may be shorter. */
export function chunk<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** Adds an item to the list that a map holds under a key, and starts the list if there is none. */
export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
