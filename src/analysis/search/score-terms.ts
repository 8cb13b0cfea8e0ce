// Scores every story against a query's terms, one postings list at a time.

import { Zone } from "../text/features.ts";
import { decodePosition, decodeZone, type InvertedIndex } from "./inverted-index.ts";
import type { QueryTerm } from "./parse-query.ts";

/** Score accumulators. The typed arrays are indexed by story position. */
export interface TermScores {
  /** The positions of the stories that match at least one term. */
  readonly candidates: number[];
  /** The total weight of the query terms that a story matches, and their number. */
  readonly matchedWeights: Float32Array;
  readonly matchedCounts: Uint8Array;
  /** The part of `matchedWeights` that is matched in the headline. */
  readonly matchedHeadlineWeights: Float32Array;
  /** Like `matchedWeights`, with each match discounted by its zone and its position in the query. */
  readonly scores: Float32Array;
}

const LEAD_WEIGHT = 0.7;
const BODY_WEIGHT = 0.55;
const FALLBACK_WEIGHT = 0.7;
/** A story with "Jensen" nearly always has "Huang" too, so the second word of a name adds little. */
const CONTINUED_NAME_WEIGHT = 0.3;
/** A sentence states the event first and details later, so later terms count for less. */
const FULL_WEIGHT_TERMS = 5;
const HALF_WEIGHT_TERMS = 5;

export function scoreTerms(terms: readonly QueryTerm[], { size, postings }: InvertedIndex): TermScores {
  const scores = new Float32Array(size);
  const matchedWeights = new Float32Array(size);
  const matchedHeadlineWeights = new Float32Array(size);
  const matchedCounts = new Uint8Array(size);
  // Term numbers start at 1, so 0 means that the story has matched nothing yet.
  const lastMatchedTerm = new Uint8Array(size);
  const candidates: number[] = [];
  const accumulate = (term: string, weight: number, termNumber: number, continuesName: boolean): void => {
    const orderWeight = 1 / (1 + Math.max(0, termNumber - FULL_WEIGHT_TERMS) / HALF_WEIGHT_TERMS);
    for (const posting of postings.get(term) ?? []) {
      const position = decodePosition(posting);
      const last = lastMatchedTerm[position];
      if (last === termNumber) continue;
      if (last === 0) candidates.push(position);
      lastMatchedTerm[position] = termNumber;
      const zone = decodeZone(posting);
      const zoneWeight = zone === Zone.headline ? 1 : zone === Zone.lead ? LEAD_WEIGHT : BODY_WEIGHT;
      const nameWeight = continuesName && last === termNumber - 1 ? CONTINUED_NAME_WEIGHT : 1;
      scores[position] = (scores[position] as number) + weight * zoneWeight * nameWeight * orderWeight;
      matchedWeights[position] = (matchedWeights[position] as number) + weight;
      matchedCounts[position] = (matchedCounts[position] as number) + 1;
      if (zone === Zone.headline) {
        matchedHeadlineWeights[position] = (matchedHeadlineWeights[position] as number) + weight;
      }
    }
  };
  terms.forEach(({ term, fallback, weight, continuesName }, index) => {
    accumulate(term, weight, index + 1, continuesName);
    if (fallback) accumulate(fallback, weight * FALLBACK_WEIGHT, index + 1, continuesName);
  });
  return { candidates, matchedWeights, matchedCounts, matchedHeadlineWeights, scores };
}
