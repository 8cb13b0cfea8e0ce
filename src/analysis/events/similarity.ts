// TF-IDF vectors of headlines and stories.

import { type Features, getZoneWeight } from "../text/features.ts";
import { idf, type TermStats } from "../text/idf.ts";

/** A story's terms, each weighted by its IDF and zone. */
export interface TermVector {
  readonly features: Features;
  readonly weights: ReadonlyMap<string, number>;
  readonly norm: number;
}

/** Added to each squared norm, so that two short texts need more than one word in common. */
export const NORM_SMOOTHING = 0.5;

export function toTermVector(features: Features, stats: TermStats): TermVector {
  const weights = new Map<string, number>();
  let sumOfSquares = NORM_SMOOTHING;
  for (const [term, zone] of features.terms) {
    const weight = idf(stats, term) * getZoneWeight(zone);
    weights.set(term, weight);
    sumOfSquares += weight * weight;
  }
  return { features, weights, norm: Math.sqrt(sumOfSquares) };
}
