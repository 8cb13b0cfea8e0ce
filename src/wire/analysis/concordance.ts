import type { Story } from "../../../generated/schemas.ts";
import type { Steps } from "../steps.ts";
import { commonTerms, frequentTerms, householdTerms, isListed, isSense } from "./lexicon.ts";
import { Place, type Reading, readStory } from "./reading.ts";
import type { Token } from "./tokens.ts";

/** The inverted index of a list of stories. */
export interface Concordance {
  readonly size: number;
  /** For each term, where it occurs: see `storyOf` and `placeOf`. */
  readonly postings: ReadonlyMap<string, readonly number[]>;
  /** Each word as spelt, and whether it is ever written in lower case, which a name is not. */
  readonly spellings: ReadonlyMap<string, boolean>;
  /** For each story, the summed rarity of its headline's words. */
  readonly headlineWeights: readonly number[];
}

/** Rarity is estimated as if this many typical stories were added, so that five stories behave like five thousand. */
const PRIOR_STORIES = 800;
// The share of those stories that have a term, by what the vocabulary says of it.
const FREQUENT_SHARE = 0.1;
const COMPANY_SHARE = 0.03;
const COMMON_SHARE = 0.015;
const LISTED_SHARE = 0.008;
const RARE_SHARE = 0.002;

export const storyOf = (posting: number): number => posting >> 2;
export const placeOf = (posting: number): Place => (posting & 3) as Place;

export function* buildConcordance(
  stories: readonly Story[],
): Steps<{ concordance: Concordance; readings: readonly Reading[] }> {
  const postings = new Map<string, number[]>();
  const spellings = new Map<string, boolean>();
  const readings: Reading[] = [];
  for (const [position, story] of stories.entries()) {
    const reading = readStory(story, (tokens) => noteSpellings(spellings, tokens));
    readings.push(reading);
    for (const [term, place] of reading.terms) {
      const list = postings.get(term);
      if (list) list.push((position << 2) | place);
      else postings.set(term, [(position << 2) | place]);
    }
    yield;
  }
  const headlineWeights: number[] = [];
  const concordance = { size: stories.length, postings, spellings, headlineWeights };
  for (const { terms } of readings) {
    let weight = 0;
    for (const [term, place] of terms)
      if (place === Place.headline && !isSense(term)) weight += rarity(concordance, term);
    headlineWeights.push(Math.round(weight * 100) / 100);
    yield;
  }
  return { concordance, readings };
}

/** Where the story at this position has the term, if it does. */
export function placeIn({ postings }: Concordance, term: string, position: number): Place | undefined {
  const list = postings.get(term) ?? [];
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (storyOf(list[middle] as number) < position) low = middle + 1;
    else high = middle;
  }
  const posting = list[low];
  return posting !== undefined && storyOf(posting) === position ? placeOf(posting) : undefined;
}

/** How much it says that a story has this term: near 0 for one in every story, near 1 for one in none. */
export function rarity({ size, postings }: Concordance, term: string): number {
  const share = ((postings.get(term)?.length ?? 0) + PRIOR_STORIES * priorShare(term)) / (size + PRIOR_STORIES);
  return Math.min(1, Math.log(share) / Math.log(RARE_SHARE / 2));
}

function priorShare(term: string): number {
  if (frequentTerms.has(term)) return FREQUENT_SHARE;
  if (commonTerms.has(term) || isSense(term)) return COMMON_SHARE;
  if (householdTerms.has(term)) return COMPANY_SHARE;
  return isListed(term) ? LISTED_SHARE : RARE_SHARE;
}

function noteSpellings(spellings: Map<string, boolean>, tokens: readonly Token[]): void {
  for (const { text, word, figure } of tokens) if (!figure && !spellings.get(word)) spellings.set(word, text === word);
}
