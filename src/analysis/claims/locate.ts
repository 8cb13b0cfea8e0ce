// Scores how likely a claim is to be about a story. It ignores whether they agree, so that a claim which contradicts
// a story still finds it.

import { idf, type TermStats } from "../text/idf.ts";
import { stem } from "../text/lexicon.ts";
import { type Alignment, findClaimWords, isFound, isOpposite } from "./align.ts";
import { listMissingNames } from "./checks/names.ts";
import { isTerm, type Word } from "./parse-sentence.ts";

/** From this score up, a claim is about a story. */
export const MIN_SCORE = 0.42;

/** Below this, a claim has too little in common with a story to be a paraphrase of it. */
export const MIN_SUPPORTING_SCORE = 0.56;

const KIND_WEIGHTS: Readonly<Record<Word["kind"], number>> = {
  name: 1.3,
  content: 1,
  figure: 0.8,
  light: 0.3,
  function: 0,
};
const SYNONYM_CREDIT = 0.7;
const OPPOSITE_CREDIT = 0.5;
/** The rest of the score is for the share of the headline that the claim has, which an added detail does not lower. */
const CLAIM_SHARE = 0.7;
const MIN_SHARED_WORDS = 2;

/** The weighted share of words that the claim and the story have in common, from 0 to 1. */
export function scoreStory(alignment: Alignment, impliedNames: readonly string[], stats: TermStats): number {
  const { claim, story, same, storyWords } = alignment;
  const missingNames = listMissingNames(alignment, impliedNames);
  const names = claim.words.filter(({ kind }) => kind === "name");
  const getCredit = (word: Word): number => {
    if (same.get(word)?.length || (word.kind === "name" && !missingNames.includes(word))) return 1;
    if (isFound(alignment, word)) return SYNONYM_CREDIT;
    return word.kind === "content" && storyWords.some((other) => isOpposite(word, other)) ? OPPOSITE_CREDIT : 0;
  };
  const shared = claim.words.filter((word) => isTerm(word) && getCredit(word) > 0);
  // The same deal by other parties is another event.
  const hasOtherParties =
    names.length > 0 &&
    missingNames.length === names.length &&
    storyWords.some(({ kind }) => kind === "name") &&
    (names[0] as Word).index < MIN_SHARED_WORDS;
  if (shared.length < MIN_SHARED_WORDS || hasOtherParties) return 0;

  const measure = (words: readonly Word[], credit: (word: Word) => number): number => {
    let [found, total] = [0, 0];
    for (const word of words) {
      const weight = KIND_WEIGHTS[word.kind] * (word.figure ? 1 : idf(stats, stem(word.word)));
      found += weight * credit(word);
      total += weight;
    }
    return found / (total || 1);
  };
  const headlineShare = measure(story[0]?.words ?? [], (word) => Number(findClaimWords(alignment, word).length > 0));
  return CLAIM_SHARE * measure(claim.words, getCredit) + (1 - CLAIM_SHARE) * headlineShare;
}
