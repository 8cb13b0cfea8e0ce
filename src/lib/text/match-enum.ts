import { closest, distance } from "fastest-levenshtein";
import { foldName } from "./text.ts";

export type EnumLabels<Value extends string = string> = Readonly<
  Record<Value, { readonly label: string; readonly aliases: readonly string[] }>
>;

export function listEnumValues<Value extends string>(choices: EnumLabels<Value>): Value[] {
  return Object.keys(choices) as Value[];
}

/** The enum value that the text names by its slug, label or an alias, in any letter case. */
export function matchEnum<Value extends string>(choices: EnumLabels<Value>, text: string): Value | undefined {
  if (Object.hasOwn(choices, text)) return text as Value;
  const wanted = foldName(text);
  if (!wanted) return undefined;
  return listEnumValues(choices).find((value) =>
    [value, choices[value].label, ...choices[value].aliases].some((name) => foldName(name) === wanted),
  );
}

/** The name that the text was probably meant to be, if any is near. */
export function suggestName(text: string, names: readonly string[]): string | undefined {
  const wanted = foldName(text.slice(0, 100));
  const spellings = names.map(foldName);
  if (!wanted || names.length === 0) return undefined;
  const nearest = closest(wanted, spellings);
  if (distance(wanted, nearest) <= Math.ceil(nearest.length / 3)) return names[spellings.indexOf(nearest)];
  return names[spellings.findIndex((name) => name.includes(wanted) || wanted.includes(name))];
}
