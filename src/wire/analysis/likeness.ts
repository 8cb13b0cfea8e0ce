import { type Concordance, rarity } from "./concordance.ts";
import { namesIn, sumsConflict, versionsConflict } from "./conflicts.ts";
import { Place, type Reading } from "./reading.ts";

/** A reading with each term weighed by its rarity and place. */
export interface Profile {
  readonly reading: Reading;
  readonly weights: ReadonlyMap<string, number>;
  readonly length: number;
}

const LEAD_WEIGHT = 0.6;
const BODY_WEIGHT = 0.45;
/** Added to each squared length, so that two short texts need more than one word in common. */
const SHORTNESS = 0.5;
const RIVAL_NAMES = 0.65;
const NO_SHARED_NAME = 0.3;

export function profileOf(reading: Reading, concordance: Concordance): Profile {
  const weights = new Map<string, number>();
  let squares = SHORTNESS;
  for (const [term, place] of reading.terms) {
    const weight = rarity(concordance, term) * placeWeight(place);
    weights.set(term, weight);
    squares += weight * weight;
  }
  return { reading, weights, length: Math.sqrt(squares) };
}

/** The cosine of two profiles, lowered when each headline names someone whom the other story does not. */
export function likeness(a: Profile, b: Profile): number {
  let product = 0;
  for (const [term, weight] of a.weights) product += weight * (b.weights.get(term) ?? 0);
  return (product / (a.length * b.length)) * nameAgreement(a.reading, b.reading);
}

/** Whether the two cannot be one event, however alike their words. */
export function contradict(a: Profile, b: Profile): boolean {
  return sumsConflict(a.reading, b.reading) || versionsConflict(a.reading, b.reading);
}

function nameAgreement(a: Reading, b: Reading): number {
  const [mine, theirs] = [namesIn(a, b), namesIn(b, a)];
  if (mine.missing === 0 || theirs.missing === 0) return 1;
  return mine.shared + theirs.shared > 0 ? RIVAL_NAMES : NO_SHARED_NAME;
}

function placeWeight(place: Place): number {
  if (place === Place.headline) return 1;
  return place === Place.lead ? LEAD_WEIGHT : BODY_WEIGHT;
}
