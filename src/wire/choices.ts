import { closest, distance } from "fastest-levenshtein";
import { folded } from "./text.ts";

export type Choices<Value extends string = string> = Readonly<
  Record<Value, { readonly label: string; readonly aliases: readonly string[] }>
>;

export function valuesOf<Value extends string>(choices: Choices<Value>): Value[] {
  return Object.keys(choices) as Value[];
}

/** The enum value that the text names by its slug, label or an alias, in any letter case. */
export function matchChoice<Value extends string>(choices: Choices<Value>, text: string): Value | undefined {
  if (Object.hasOwn(choices, text)) return text as Value;
  const wanted = folded(text);
  if (!wanted) return undefined;
  return valuesOf(choices).find((value) =>
    [value, choices[value].label, ...choices[value].aliases].some((name) => folded(name) === wanted),
  );
}

/** The name that the text was probably meant to be, if any is near. */
export function probablyMeant(text: string, names: readonly string[]): string | undefined {
  const wanted = folded(text.slice(0, 100));
  const spellings = names.map(folded);
  if (!wanted || names.length === 0) return undefined;
  const nearest = closest(wanted, spellings);
  if (distance(wanted, nearest) <= Math.ceil(nearest.length / 3)) return names[spellings.indexOf(nearest)];
  return names[spellings.findIndex((name) => name.includes(wanted) || wanted.includes(name))];
}
