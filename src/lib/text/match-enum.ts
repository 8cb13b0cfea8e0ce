// Lenient matching of user input to enum values and names.

import { closest, distance } from "fastest-levenshtein";
import { foldName } from "./text.ts";

export type EnumLabels<Value extends string = string> = Readonly<
  Record<Value, { readonly label: string; readonly aliases: readonly string[] }>
>;

/** Finds the enum value whose slug, label or alias is `text`, ignoring case and punctuation. */
export function matchEnum<Value extends string>(labels: EnumLabels<Value>, text: string): Value | undefined {
  if (Object.hasOwn(labels, text)) return text as Value;
  const folded = foldName(text);
  if (!folded) return undefined;
  return listEnumValues(labels).find((value) =>
    [value, labels[value].label, ...labels[value].aliases].some((name) => foldName(name) === folded),
  );
}

/** Finds the closest name, for a "did you mean" hint. Returns undefined if none is close. */
export function suggestName(text: string, names: readonly string[]): string | undefined {
  const folded = foldName(text.slice(0, 100));
  const foldedNames = names.map(foldName);
  if (!folded || names.length === 0) return undefined;
  const nearest = closest(folded, foldedNames);
  if (distance(folded, nearest) <= Math.ceil(nearest.length / 3)) return names[foldedNames.indexOf(nearest)];
  return names[foldedNames.findIndex((name) => name.includes(folded) || folded.includes(name))];
}

export function listEnumValues<Value extends string>(labels: EnumLabels<Value>): Value[] {
  return Object.keys(labels) as Value[];
}
