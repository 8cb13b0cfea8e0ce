import { distance } from "fastest-levenshtein";
import { isTransposition } from "../../lib/text/text.ts";
import { stem } from "../text/lexicon.ts";
import type { InvertedIndex } from "./inverted-index.ts";

/** Returns the correction of a misspelled word, if there is one. */
export type SpellChecker = (word: string) => string | undefined;

const MIN_WORD_CHARS = 4;
const MIN_NAME_CHARS = 5;
/**
 * Below this length a word one edit away is usually another real word ("bread", "broad"), so only names are suggested.
 */
const MIN_LOWERCASE_WORD_CHARS = 7;
const MIN_CHARS_FOR_TWO_EDITS = 9;

/** Creates a spell checker whose dictionary is the indexed words. It assumes that the first letter is right. */
export function createSpellChecker({ spellings, postings }: InvertedIndex): SpellChecker {
  let buckets: Map<string, string[]> | undefined;
  const countStories = (word: string): number => postings.get(stem(word))?.length ?? 0;
  const isPlausible = (typed: string, word: string): boolean =>
    Math.max(typed.length, word.length) >= (spellings.get(word) ? MIN_LOWERCASE_WORD_CHARS : MIN_NAME_CHARS);
  return (typed) => {
    if (typed.length < MIN_WORD_CHARS || /\d/.test(typed)) return undefined;
    buckets ??= bucketByInitialAndLength(spellings.keys());
    const maxEdits = typed.length >= MIN_CHARS_FOR_TWO_EDITS ? 2 : 1;
    const candidates: { word: string; edits: number }[] = [];
    for (let length = typed.length - maxEdits; length <= typed.length + maxEdits; length++) {
      for (const word of buckets.get(`${typed[0]}${length}`) ?? []) {
        const isTransposed = isTransposition(typed, word);
        const edits = isTransposed ? 1 : distance(typed, word);
        if (edits <= maxEdits && (isTransposed || isPlausible(typed, word))) candidates.push({ word, edits });
      }
    }
    return candidates.sort((a, b) => a.edits - b.edits || countStories(b.word) - countStories(a.word))[0]?.word;
  };
}

function bucketByInitialAndLength(words: Iterable<string>): Map<string, string[]> {
  const buckets = new Map<string, string[]>();
  for (const word of words) {
    const key = `${word[0]}${word.length}`;
    const bucket = buckets.get(key);
    if (bucket) bucket.push(word);
    else buckets.set(key, [word]);
  }
  return buckets;
}
