// Tells a model's mistake in an argument's name from an argument that a client adds of its own.

import { distance } from "fastest-levenshtein";
import type { Argument } from "../../../generated/registration.ts";
import { ArgumentError } from "../../handlers/errors.ts";
import { quote, truncate } from "../../lib/text/text.ts";
import { registry } from "../methods/registry.ts";

const MAX_NAME_CHARS = 100;
const MAX_NAMES_SHOWN = 5;
const MAX_CHARS_SHOWN = 30;

const TOOL_ARGUMENTS = [...new Set(registry.tools.flatMap((tool) => tool.arguments.map(({ name }) => name)))];

/** Throws if the name resembles one of these arguments or is another tool's: ignoring it could drop a filter. */
export function rejectNearMiss(name: string, known: readonly Argument[]): void {
  if (name.length > MAX_NAME_CHARS) return;
  const names = known.map((argument) => argument.name);
  const meant = names.find((ours) => isMisspelling(name, ours)) ?? names.find((ours) => sharesWords(name, ours));
  if (!meant && !TOOL_ARGUMENTS.some((ours) => isMisspelling(name, ours))) return;
  const suggestion = meant ? `Did you mean "${meant}"? ` : "";
  throw new ArgumentError(`There is no argument ${quote(name)}. ${suggestion}${listArguments(known)}`);
}

export function describeIgnored(ignored: readonly string[], known: readonly Argument[]): string | undefined {
  if (ignored.length === 0) return undefined;
  const shown = ignored.slice(0, MAX_NAMES_SHOWN).map((name) => quote(truncate(name, MAX_CHARS_SHOWN)));
  const rest = ignored.length > shown.length ? ` and ${ignored.length - shown.length} more` : "";
  const subject = ignored.length === 1 ? `argument ${shown[0]} was` : `arguments ${shown.join(", ")}${rest} were`;
  return `The unknown ${subject} ignored. ${listArguments(known)}`;
}

function listArguments(known: readonly Argument[]): string {
  return known.length ? `The arguments are: ${known.map(({ name }) => name).join(", ")}.` : "It takes no arguments.";
}

/** `storyId`, `story-id` and `STORY_ID` all give story and id. */
function splitWords(name: string): string[] {
  return (
    name
      .normalize("NFKC")
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Within one edit for every three letters. The same letters in another order count too, as a swap is two edits. */
function isMisspelling(name: string, ours: string): boolean {
  const [one, other] = [splitWords(name).join(""), splitWords(ours).join("")];
  const sortLetters = (text: string): string => [...text].sort().join("");
  const edits = distance(one, other);
  return edits <= Math.round(other.length / 3) || (edits === 2 && sortLetters(one) === sortLetters(other));
}

/** `source_name` for `source`, or `publication` for `publication_name`; but `sessionId` is no form of `id`. */
function sharesWords(name: string, ours: string): boolean {
  const toSingular = (word: string): string => word.replace(/ies$/, "y").replace(/s$/, "");
  const [theirWords, ourWords] = [splitWords(name).map(toSingular), splitWords(ours).map(toSingular)];
  const isWithin = (part: string[], whole: string[]): boolean =>
    part.length > 0 && part.every((word) => whole.includes(word));
  return isWithin(theirWords, ourWords) || (ours !== "id" && isWithin(ourWords, theirWords));
}
