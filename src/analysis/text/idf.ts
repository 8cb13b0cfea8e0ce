// Inverse document frequency: how much it says about a story that it contains a term.

import { commonTerms, frequentTerms, isInVocabulary, isSynset, prominentEntityTerms } from "./lexicon.ts";

/** How many stories a collection has, and how many of them contain each term. An absent term is in none. */
export interface TermStats {
  readonly storyCount: number;
  readonly counts: ReadonlyMap<string, number>;
}

/** IDF is smoothed as if this many typical stories were added, so that it is usable on a very small wire. */
const PRIOR_STORIES = 800;
// The assumed share of those stories that contain a term, by the term's class in the vocabulary.
const FREQUENT_TERM_PRIOR = 0.1;
const PROMINENT_ENTITY_PRIOR = 0.03;
const COMMON_TERM_PRIOR = 0.015;
const VOCABULARY_TERM_PRIOR = 0.008;
const RARE_TERM_PRIOR = 0.002;

/** Normalized IDF: near 0 for a term in every story, near 1 for a term in none. */
export function idf({ storyCount, counts }: TermStats, term: string): number {
  return estimateIdf(getPriorFrequency(term), counts.get(term) ?? 0, storyCount);
}

/** The same, from a term's `getPriorFrequency` and its count among some stories. */
export function estimateIdf(prior: number, count: number, storyCount: number): number {
  const frequency = (count + PRIOR_STORIES * prior) / (storyCount + PRIOR_STORIES);
  return Math.min(1, Math.log(frequency) / Math.log(RARE_TERM_PRIOR / 2));
}

/** The statistics of no stories, for a weight that must not depend on any. */
export const NO_STATS: TermStats = { storyCount: 0, counts: new Map() };

export function getPriorFrequency(term: string): number {
  if (frequentTerms.has(term)) return FREQUENT_TERM_PRIOR;
  if (commonTerms.has(term) || isSynset(term)) return COMMON_TERM_PRIOR;
  if (prominentEntityTerms.has(term)) return PROMINENT_ENTITY_PRIOR;
  return isInVocabulary(term) ? VOCABULARY_TERM_PRIOR : RARE_TERM_PRIOR;
}
