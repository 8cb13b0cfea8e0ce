// Cosine similarity between stories, on IDF-weighted term vectors.

import { type Features, Zone } from "../text/features.ts";
import { idf, type TermStats } from "../text/idf.ts";
import { isDictionaryWord, isHighFrequency, isSynset } from "../text/lexicon.ts";
import { countNameOverlap, eventKindsDiffer, objectsDiffer } from "./conflicts.ts";

/** A story's terms, each weighted by its IDF and zone. */
export interface TermVector {
  readonly features: Features;
  readonly weights: ReadonlyMap<string, number>;
  readonly norm: number;
}

const LEAD_WEIGHT = 0.6;
const BODY_WEIGHT = 0.45;
/** Added to each squared norm, so that two short texts need more than one word in common. */
const NORM_SMOOTHING = 0.5;
/** "Jensen Huang" and "GPT-5.6" each count as about one shared term, however many tokens they have. */
const CONTINUED_NAME_WEIGHT = 0.25;
const TYPICAL_SHARED_TERMS = 5;
const SHARED_TERMS_EXPONENT = 0.2;
const UNSHARED_NAME_WEIGHT = 0.9;
const MAX_PENALIZED_NAMES = 3;
const NO_SHARED_NAME_WEIGHT = 0.85;

/** Cosine similarity, raised for many shared terms and lowered for names that only one story has. */
export function computeSimilarity(a: TermVector, b: TermVector): number {
  let [dotProduct, sharedTerms] = [0, 0];
  let [sharesInformativeTerm, sharesMoreThanNames] = [false, false];
  for (const [term, weight] of a.weights) {
    const otherWeight = b.weights.get(term);
    if (!otherWeight) continue;
    dotProduct += weight * otherWeight * (continuesName(term, a.features, b.features) ? CONTINUED_NAME_WEIGHT : 1);
    if (!isSynset(term)) sharedTerms++;
    if (isHighFrequency(term)) continue;
    sharesInformativeTerm = true;
    sharesMoreThanNames ||= !a.features.names.has(term) && !b.features.names.has(term);
  }
  if (
    !sharesInformativeTerm ||
    (!sharesMoreThanNames && eventKindsDiffer(a.features, b.features)) ||
    objectsDiffer(a.features, b.features)
  ) {
    return 0;
  }
  const overlapWeight = (Math.max(1, sharedTerms) / TYPICAL_SHARED_TERMS) ** SHARED_TERMS_EXPONENT;
  return (dotProduct / (a.norm * b.norm)) * overlapWeight * scoreNameAgreement(a.features, b.features);
}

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

export function getZoneWeight(zone: Zone): number {
  if (zone === Zone.headline) return 1;
  return zone === Zone.lead ? LEAD_WEIGHT : BODY_WEIGHT;
}

function continuesName(term: string, a: Features, b: Features): boolean {
  const previous = a.previousTerms.get(term);
  return (
    previous !== undefined &&
    previous === b.previousTerms.get(term) &&
    !isDictionaryWord(term) &&
    !isDictionaryWord(previous)
  );
}

function scoreNameAgreement(a: Features, b: Features): number {
  const [overlapA, overlapB] = [countNameOverlap(a, b), countNameOverlap(b, a)];
  const [shared, missing] = [overlapA.shared + overlapB.shared, overlapA.missing + overlapB.missing];
  if (shared === 0 && overlapA.missing > 0 && overlapB.missing > 0) return 0;
  return UNSHARED_NAME_WEIGHT ** Math.min(MAX_PENALIZED_NAMES, missing) * (shared === 0 ? NO_SHARED_NAME_WEIGHT : 1);
}
