/** The first items that fit in `characters` of JSON. For lists inside a result, which are not paged. */
export function truncateList<Item>(items: readonly Item[], characters: number): Item[] {
  let left = characters;
  const end = items.findIndex((item) => {
    left -= JSON.stringify(item).length + 1;
    return left < 0;
  });
  return items.slice(0, end < 0 ? items.length : end);
}
