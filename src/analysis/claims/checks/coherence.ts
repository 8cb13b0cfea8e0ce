// Finds a claim that is put together from words which the story has here and there, but is none of its statements.

import { type Alignment, countSharedNeighbors, findClaimWords, getMatches } from "../align.ts";
import { isTerm, type Word } from "../parse-sentence.ts";
import type { Finding } from "./problem.ts";

/** How many words on each side of a word are its context. */
const CONTEXT_REACH = 3;
const LIGHT_WORD_WEIGHT = 0.35;
/** Up to this weight of words beside its names, a claim is short, and every word of it counts. */
const MAX_SHORT_WEIGHT = 3.5;
/** A claim that restates more than this share of one sentence may word it freely. */
const MAX_PARTIAL_SHARE = 0.6;
/** A longer claim fails if half of it is out of context and it restates less than half of any sentence. */
const MAX_STRAY_SHARE = 0.5;
/** Restating a sentence of two words says little. */
const MIN_SENTENCE_TERMS = 4;

export function checkCoherence(alignment: Alignment): Finding[] {
  const { claim, story } = alignment;
  const weigh = (words: readonly Word[]): number =>
    words.reduce((sum, word) => sum + (word.kind === "name" ? 0 : isTerm(word) ? 1 : LIGHT_WORD_WEIGHT), 0);
  const asserted = claim.words.filter(({ kind }) => kind !== "function");
  const stray = asserted.filter((word) => isStray(alignment, word));
  const restated = Math.max(
    ...story.map(({ words }) => {
      const terms = words.filter(isTerm);
      const shared = terms.filter((word) => findClaimWords(alignment, word).length > 0);
      return shared.length / Math.max(MIN_SENTENCE_TERMS, terms.length);
    }),
  );
  const isMostlyStray = stray.length > 1 && weigh(stray) >= MAX_STRAY_SHARE * weigh(asserted);
  const isIncoherent =
    weigh(asserted) <= MAX_SHORT_WEIGHT
      ? restated <= MAX_PARTIAL_SHARE && (isMostlyStray || stray.some(isTerm))
      : restated < MAX_STRAY_SHARE && isMostlyStray;
  return isIncoherent ? [{ kind: "detail", claimWords: claim.words, storyWords: [] }] : [];
}

/** Whether the story lacks a word, or has it only among other words. The headline's names are its subject throughout. */
function isStray(alignment: Alignment, word: Word): boolean {
  const matches = getMatches(alignment, word);
  if (word.kind === "name" && (matches.length === 0 || matches.some(({ sentence }) => sentence.isHeadline)))
    return false;
  // Figures have a check of their own.
  if (word.figure) return false;
  return matches.every((match) => countSharedNeighbors(alignment, word, match, CONTEXT_REACH) === 0);
}
