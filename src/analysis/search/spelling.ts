import { distance } from "fastest-levenshtein";
import { isTransposition } from "../../lib/text/text.ts";
import { stem } from "../text/lexicon.ts";
import type { InvertedIndex } from "./inverted-index.ts";

export type SpellChecker = (word: string) => string | undefined;

const SHORTEST = 4;
const SHORTEST_NAME = 5;
/** Below this length most near misses are other real words ("bread", "broad"), so only names are offered. */
const SHORTEST_ORDINARY = 7;
const SHORTEST_WITH_TWO_SLIPS = 9;

/** Finds the word on the wire that an unknown word is a typo of. The first letter is trusted. */
export function createSpellChecker({ spellings, postings }: InvertedIndex): SpellChecker {
  let shelves: Map<string, string[]> | undefined;
  const uses = (word: string): number => postings.get(stem(word))?.length ?? 0;
  const isPlausible = (typed: string, word: string): boolean =>
    Math.max(typed.length, word.length) >= (spellings.get(word) ? SHORTEST_ORDINARY : SHORTEST_NAME);
  return (typed) => {
    if (typed.length < SHORTEST || /\d/.test(typed)) return undefined;
    shelves ??= shelve(spellings.keys());
    const allowed = typed.length >= SHORTEST_WITH_TWO_SLIPS ? 2 : 1;
    const near: { word: string; slips: number }[] = [];
    for (let length = typed.length - allowed; length <= typed.length + allowed; length++) {
      for (const word of shelves.get(`${typed[0]}${length}`) ?? []) {
        const swapped = isTransposition(typed, word);
        const slips = swapped ? 1 : distance(typed, word);
        if (slips <= allowed && (swapped || isPlausible(typed, word))) near.push({ word, slips });
      }
    }
    return near.sort((a, b) => a.slips - b.slips || uses(b.word) - uses(a.word))[0]?.word;
  };
}

function shelve(words: Iterable<string>): Map<string, string[]> {
  const shelves = new Map<string, string[]>();
  for (const word of words) {
    const key = `${word[0]}${word.length}`;
    const shelf = shelves.get(key);
    if (shelf) shelf.push(word);
    else shelves.set(key, [word]);
  }
  return shelves;
}
