// Corrects a query's typos against the words of the archive.

import { distance } from "fastest-levenshtein";
import { compareText, isTransposition } from "../../lib/text/text.ts";

/** How an unstemmed word is used in the archive. */
export interface WordUsage {
  readonly stories: number;
  /** The stories that write it in lower case. */
  readonly inLowerCase: number;
}

/** Lists the archive's words that have this first letter and a length in this range. */
export type ListWords = (
  initial: string,
  minLength: number,
  maxLength: number,
) => Promise<ReadonlyMap<string, WordUsage>>;

/** In a large archive even a name is sometimes in lower case, as in a web address. */
const MAX_LOWERCASE_SHARE_OF_NAME = 0.1;
const MIN_WORD_CHARS = 4;
const MIN_NAME_CHARS = 5;
/**
 * Below this length a word one edit away is usually another real word ("bread", "broad"), so only names are suggested.
 */
const MIN_LOWERCASE_WORD_CHARS = 7;
const MIN_CHARS_FOR_TWO_EDITS = 9;

export function isName(usage: WordUsage | undefined): boolean {
  return usage !== undefined && usage.inLowerCase <= usage.stories * MAX_LOWERCASE_SHARE_OF_NAME;
}

/** Finds the archive's word that an unknown word is a typo of. It assumes that the first letter is right. */
export async function correctWord(typed: string, listWords: ListWords): Promise<string | undefined> {
  if (typed.length < MIN_WORD_CHARS || /\d/.test(typed)) return undefined;
  const maxEdits = typed.length >= MIN_CHARS_FOR_TWO_EDITS ? 2 : 1;
  const candidates: { word: string; edits: number; stories: number }[] = [];
  for (const [word, usage] of await listWords(typed.charAt(0), typed.length - maxEdits, typed.length + maxEdits)) {
    const isTransposed = isTransposition(typed, word);
    const edits = isTransposed ? 1 : distance(typed, word);
    const isPlausible =
      Math.max(typed.length, word.length) >= (isName(usage) ? MIN_NAME_CHARS : MIN_LOWERCASE_WORD_CHARS);
    if (edits <= maxEdits && (isTransposed || isPlausible)) candidates.push({ word, edits, stories: usage.stories });
  }
  return candidates.sort((a, b) => a.edits - b.edits || b.stories - a.stories || compareText(a.word, b.word))[0]?.word;
}
