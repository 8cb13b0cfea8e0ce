import { closest, distance } from "fastest-levenshtein";

export type Path = readonly (string | number)[];

/** One thing wrong in a file of spec/. The message says what it is, and how to mend it. */
export interface Finding {
  path: Path;
  message: string;
}

/** The name that was probably meant, if one is near enough. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const best = closest(name.toLowerCase(), lowered) as string | undefined;
  const near = best !== undefined && distance(name.toLowerCase(), best) <= Math.ceil(name.length / 3);
  return near ? known[lowered.indexOf(best)] : undefined;
}

export function suggestion(name: string, known: readonly string[]): string {
  const meant = nearest(name, known);
  if (meant !== undefined) return `Did you mean "${meant}"?`;
  return known.length > 0 ? `Use one of: ${known.join(", ")}.` : "Remove it.";
}

export function* unknownName(
  path: Path,
  what: string,
  name: string | undefined,
  known: readonly string[],
): Iterable<Finding> {
  if (name !== undefined && !known.includes(name)) {
    yield { path, message: `Unknown ${what} "${name}". ${suggestion(name, known)}` };
  }
}

/** Each item whose key an earlier item has, with that earlier item. */
export function* repeats<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string,
): Iterable<[again: Item, first: Item]> {
  const seen = new Map<string, Item>();
  for (const item of items) {
    const first = seen.get(keyOf(item));
    if (first === undefined) seen.set(keyOf(item), item);
    else yield [item, first];
  }
}
