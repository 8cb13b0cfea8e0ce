// The diagnostic that validation and the lints report, with helpers for unknown and duplicate names.

import { closest, distance } from "fastest-levenshtein";

/** The keys and indexes that lead to a value in a YAML file. */
export type Path = readonly (string | number)[];

/** One error in a file of spec/. The message says what is wrong, and how to fix it. */
export interface Diagnostic {
  path: Path;
  message: string;
}

/** The known name with the smallest edit distance, if it is close enough to be a typo. */
export function findClosestName(name: string, known: readonly string[]): string | undefined {
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const best = closest(name.toLowerCase(), lowered) as string | undefined;
  const isClose = best !== undefined && distance(name.toLowerCase(), best) <= Math.ceil(name.length / 3);
  return isClose ? known[lowered.indexOf(best)] : undefined;
}

/** The fix for an unknown name, as a sentence. */
export function suggestName(name: string, known: readonly string[]): string {
  const closestName = findClosestName(name, known);
  if (closestName !== undefined) return `Did you mean "${closestName}"?`;
  return known.length > 0 ? `Use one of: ${known.join(", ")}.` : "Remove it.";
}

/** Yields a diagnostic when `name` is given and is not among the `known` ones. */
export function* checkKnownName(
  path: Path,
  label: string,
  name: string | undefined,
  known: readonly string[],
): Iterable<Diagnostic> {
  if (name !== undefined && !known.includes(name)) {
    yield { path, message: `Unknown ${label} "${name}". ${suggestName(name, known)}` };
  }
}

/** Yields each item whose key has been seen before, with the first item that had it. */
export function* findDuplicates<Item>(
  items: Iterable<Item>,
  getKey: (item: Item) => string,
): Iterable<[duplicate: Item, first: Item]> {
  const seen = new Map<string, Item>();
  for (const item of items) {
    const first = seen.get(getKey(item));
    if (first === undefined) seen.set(getKey(item), item);
    else yield [item, first];
  }
}
