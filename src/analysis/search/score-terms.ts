import { Zone } from "../text/features.ts";
import { decodeStory, decodeZone, type InvertedIndex } from "./inverted-index.ts";
import type { QueryTerm } from "./parse-query.ts";

/** What each story has of a query, by the story's position. */
export interface TermScores {
  /** The positions that have anything. */
  readonly touched: number[];
  /** The weight of the wants that it has, and how many they are. */
  readonly covered: Float32Array;
  readonly counts: Uint8Array;
  /** The part of `covered` that is in its headline. */
  readonly inHeadline: Float32Array;
  /** Like `covered`, with less for a want that is found further down. */
  readonly scores: Float32Array;
}

const IN_LEAD = 0.7;
const IN_BODY = 0.55;
const BY_STAND_IN = 0.7;
/** Whoever has "Jensen" has "Huang", so the second word of a name adds little. */
const CONTINUED_NAME = 0.3;
/** A sentence opens with the event and goes on to details. */
const OPENING_WANTS = 5;
const HALF_WEIGHT_WANTS = 5;

export function scoreTerms(wants: readonly QueryTerm[], { size, postings }: InvertedIndex): TermScores {
  const [covered, inHeadline, scores] = [new Float32Array(size), new Float32Array(size), new Float32Array(size)];
  const [counts, lastWant] = [new Uint8Array(size), new Uint8Array(size)];
  const touched: number[] = [];
  const credit = (term: string, weight: number, number: number, continues: boolean): void => {
    const emphasis = 1 / (1 + Math.max(0, number - OPENING_WANTS) / HALF_WEIGHT_WANTS);
    for (const posting of postings.get(term) ?? []) {
      const at = decodeStory(posting);
      const last = lastWant[at];
      if (last === number) continue;
      if (last === 0) touched.push(at);
      lastWant[at] = number;
      const place = decodeZone(posting);
      const strength = place === Zone.headline ? 1 : place === Zone.lead ? IN_LEAD : IN_BODY;
      const novelty = continues && last === number - 1 ? CONTINUED_NAME : 1;
      scores[at] = (scores[at] as number) + weight * strength * novelty * emphasis;
      covered[at] = (covered[at] as number) + weight;
      counts[at] = (counts[at] as number) + 1;
      if (place === Zone.headline) inHeadline[at] = (inHeadline[at] as number) + weight;
    }
  };
  wants.forEach(({ term, fallback, weight, continues }, index) => {
    credit(term, weight, index + 1, continues);
    if (fallback) credit(fallback, weight * BY_STAND_IN, index + 1, continues);
  });
  return { touched, covered, counts, inHeadline, scores };
}
