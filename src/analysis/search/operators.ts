// Splits a query at its operators: OR between alternatives, and -word or NOT before what to leave out.

import { toPlainText } from "../text/tokenize.ts";

export interface QueryParts {
  /** A story must match one of these. Empty if the query asks for every story. */
  readonly alternatives: readonly string[];
  /** A story that has all the words of one of these is left out. */
  readonly exclusions: readonly string[];
}

export const MAX_ALTERNATIVES = 10;
export const MAX_EXCLUSIONS = 10;
/** Between longer runs of words, a lower-case "or" is part of a sentence. */
const MAX_WORDS_BESIDE_LOWERCASE_OR = 3;

const QUOTED = /"[^"]*"/g;
/** The first branch steps over a quoted phrase. A hyphen before a digit is a minus sign. */
const EXCLUSION = /"[^"]*"|(?<=^|[\s(])(?:(?:AND |but )?NOT +|but not +|[-−–])("[^"]*"|\([^()]*\)|\p{L}[^\s()]*)/gu;
const GROUP = /\(([^()]* or [^()]*)\)/i;

export function splitQuery(source: string): QueryParts {
  const exclusions: string[] = [];
  const text = toPlainText(source);
  // In a headline that is all capitals, "NOT" is a word.
  const isAllCapitals = !/\p{Ll}/u.test(text) && countWords(text) > 2 * MAX_WORDS_BESIDE_LOWERCASE_OR;
  const rest = text.replace(EXCLUSION, (whole, operand: string | undefined) => {
    const isProse = (isAllCapitals && whole.includes("NOT ")) || (whole.startsWith("but not") && isSentence(text));
    if (operand === undefined || isProse) return whole;
    exclusions.push(...splitAlternatives(operand.replace(/^\(|\)$/g, "")));
    return "";
  });
  const isEverything = /^[\s()]*\*[\s()*]*$/.test(rest) || (exclusions.length > 0 && rest.trim() === "");
  return { alternatives: isEverything ? [] : [...new Set(expandGroups(rest))], exclusions };
}

/** "a (b OR c)" becomes "a b" and "a c". Stops early once there are too many to accept. */
function expandGroups(text: string): string[] {
  const group = GROUP.exec(maskQuotes(text));
  if (!group) return splitAlternatives(text);
  const end = group.index + group[0].length;
  const expanded: string[] = [];
  for (const choice of splitAlternatives(text.slice(group.index + 1, end - 1))) {
    if (expanded.length > MAX_ALTERNATIVES) break;
    expanded.push(...expandGroups(`${text.slice(0, group.index)} ${choice} ${text.slice(end)}`));
  }
  return expanded;
}

function splitAlternatives(text: string): string[] {
  const listed = / or /i.test(maskQuotes(text)) ? splitAt(text, /,? or |, /gi) : [];
  const isList = listed.length > 1 && listed.every((part) => countWords(part) <= MAX_WORDS_BESIDE_LOWERCASE_OR);
  return isList ? listed : splitAt(text, / OR /g);
}

function splitAt(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of maskQuotes(text).matchAll(separator)) {
    parts.push(text.slice(start, match.index));
    start = match.index + match[0].length;
  }
  return [...parts, text.slice(start)].map((part) => part.trim());
}

/** Blanks out quoted phrases, keeping every position, so that an operator inside one is only a word. */
function maskQuotes(text: string): string {
  return text.replace(QUOTED, (phrase) => "_".repeat(phrase.length));
}

function isSentence(text: string): boolean {
  return countWords(text) > 2 * MAX_WORDS_BESIDE_LOWERCASE_OR + 1;
}

function countWords(text: string): number {
  return maskQuotes(text).trim().split(/\s+/).length;
}
