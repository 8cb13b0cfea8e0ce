import { type Concordance, rarity } from "./concordance.ts";
import { namesIn } from "./conflicts.ts";
import { companyNamesByStem, frequentTerms, isEveryday } from "./lexicon.ts";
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
/** "Jensen Huang" and "GPT-5.6" are each one thing in common, however many terms they make. */
const CONTINUED_NAME = 0.25;
const RIVAL_NAMES = 0.65;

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
  let telling = false;
  for (const [term, weight] of a.weights) {
    const theirs = b.weights.get(term);
    if (!theirs) continue;
    telling ||= !companyNamesByStem.has(term) && !frequentTerms.has(term);
    product += weight * theirs * (continuesName(term, a.reading, b.reading) ? CONTINUED_NAME : 1);
  }
  // The big companies are in the news many times a day.
  if (!telling) return 0;
  return (product / (a.length * b.length)) * nameAgreement(a.reading, b.reading);
}

function continuesName(term: string, a: Reading, b: Reading): boolean {
  const before = a.follows.get(term);
  return before !== undefined && before === b.follows.get(term) && !isEveryday(term) && !isEveryday(before);
}

function nameAgreement(a: Reading, b: Reading): number {
  const [mine, theirs] = [namesIn(a, b), namesIn(b, a)];
  if (mine.missing === 0 || theirs.missing === 0) return 1;
  return mine.shared + theirs.shared > 0 ? RIVAL_NAMES : 0;
}

function placeWeight(place: Place): number {
  if (place === Place.headline) return 1;
  return place === Place.lead ? LEAD_WEIGHT : BODY_WEIGHT;
}
