import { distance } from "fastest-levenshtein";
import type { Concordance } from "./concordance.ts";
import { stem } from "./lexicon.ts";

export type Speller = (word: string) => string | undefined;

const SHORTEST = 4;
/** Below this length most near misses are other real words ("bread", "broad"), so only names are offered. */
const SHORTEST_ORDINARY = 7;
const SHORTEST_WITH_TWO_SLIPS = 9;

/** Finds the word on the wire that an unknown word is a typo of. The first letter is trusted. */
export function speller({ spellings, postings }: Concordance): Speller {
  let shelves: Map<string, string[]> | undefined;
  const uses = (word: string): number => postings.get(stem(word))?.length ?? 0;
  return (typed) => {
    if (typed.length < SHORTEST || /\d/.test(typed)) return undefined;
    shelves ??= shelve(spellings.keys());
    const allowed = typed.length >= SHORTEST_WITH_TWO_SLIPS ? 2 : 1;
    let best: { word: string; slips: number } | undefined;
    for (let length = Math.max(typed.length - allowed, SHORTEST); length <= typed.length + allowed; length++) {
      for (const word of shelves.get(`${typed[0]}${length}`) ?? []) {
        const swapped = isSwap(typed, word);
        const slips = swapped ? 1 : distance(typed, word);
        if (slips > allowed) continue;
        if (!swapped && Math.max(length, typed.length) < SHORTEST_ORDINARY && spellings.get(word)) continue;
        if (!swapped && Math.max(length, typed.length) === SHORTEST) continue;
        if (!best || slips < best.slips || (slips === best.slips && uses(word) > uses(best.word)))
          best = { word, slips };
      }
    }
    return best?.word;
  };
}

function shelve(words: Iterable<string>): Map<string, string[]> {
  const shelves = new Map<string, string[]>();
  for (const word of words) {
    const key = `${word[0]}${word.length}`;
    if (!shelves.get(key)?.push(word)) shelves.set(key, [word]);
  }
  return shelves;
}

function isSwap(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
