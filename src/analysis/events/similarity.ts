import { type InvertedIndex, idf } from "../search/inverted-index.ts";
import { type Features, Zone } from "../text/features.ts";
import { isEveryday, isRoutine, isSynset } from "../text/lexicon.ts";
import { kindsDiffer, namesIn, objectsDiffer } from "./conflicts.ts";

/** A reading with each term weighed by its rarity and place. */
export interface TermVector {
  readonly features: Features;
  readonly weights: ReadonlyMap<string, number>;
  readonly length: number;
}

const LEAD_WEIGHT = 0.6;
const BODY_WEIGHT = 0.45;
/** Added to each squared length, so that two short texts need more than one word in common. */
const SHORTNESS = 0.5;
/** "Jensen Huang" and "GPT-5.6" are each one thing in common, however many terms they make. */
const CONTINUED_NAME = 0.25;
const USUAL_POINTS = 5;
const POINTS_POWER = 0.2;
const UNSHARED_NAME = 0.9;
const MOST_NAMES = 3;
const NO_SHARED_NAME = 0.85;

export function toTermVector(features: Features, index: InvertedIndex): TermVector {
  const weights = new Map<string, number>();
  let squares = SHORTNESS;
  for (const [term, place] of features.terms) {
    const weight = idf(index, term) * getZoneWeight(place);
    weights.set(term, weight);
    squares += weight * weight;
  }
  return { features, weights, length: Math.sqrt(squares) };
}

/** The cosine of two profiles, raised for many points in common and lowered for names that only one story has. */
export function computeSimilarity(a: TermVector, b: TermVector): number {
  let [product, points] = [0, 0];
  let [telling, beyondNames] = [false, false];
  for (const [term, weight] of a.weights) {
    const theirs = b.weights.get(term);
    if (!theirs) continue;
    product += weight * theirs * (continuesName(term, a.features, b.features) ? CONTINUED_NAME : 1);
    if (!isSynset(term)) points++;
    if (isRoutine(term)) continue;
    telling = true;
    beyondNames ||= !a.features.names.has(term) && !b.features.names.has(term);
  }
  if (!telling || (!beyondNames && kindsDiffer(a.features, b.features)) || objectsDiffer(a.features, b.features))
    return 0;
  const breadth = (Math.max(1, points) / USUAL_POINTS) ** POINTS_POWER;
  return (product / (a.length * b.length)) * breadth * nameAgreement(a.features, b.features);
}

function continuesName(term: string, a: Features, b: Features): boolean {
  const before = a.follows.get(term);
  return before !== undefined && before === b.follows.get(term) && !isEveryday(term) && !isEveryday(before);
}

function nameAgreement(a: Features, b: Features): number {
  const [mine, theirs] = [namesIn(a, b), namesIn(b, a)];
  const [shared, missing] = [mine.shared + theirs.shared, mine.missing + theirs.missing];
  if (shared === 0 && mine.missing > 0 && theirs.missing > 0) return 0;
  return UNSHARED_NAME ** Math.min(MOST_NAMES, missing) * (shared === 0 ? NO_SHARED_NAME : 1);
}

export function getZoneWeight(place: Zone): number {
  if (place === Zone.headline) return 1;
  return place === Zone.lead ? LEAD_WEIGHT : BODY_WEIGHT;
}
