import type { Story } from "../../../generated/schemas.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { extractStoryFeatures, type Features, Zone } from "../text/features.ts";
import { commonTerms, frequentTerms, householdTerms, isListed, isSynset } from "../text/lexicon.ts";
import type { Token } from "../text/tokenize.ts";

/** The inverted index of a list of stories. */
export interface InvertedIndex {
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

export const decodeStory = (posting: number): number => posting >> 2;
export const decodeZone = (posting: number): Zone => (posting & 3) as Zone;

export function* buildInvertedIndex(
  stories: readonly Story[],
): Steps<{ index: InvertedIndex; readings: readonly Features[] }> {
  const postings = new Map<string, number[]>();
  const spellings = new Map<string, boolean>();
  const readings: Features[] = [];
  for (const [position, story] of stories.entries()) {
    const reading = extractStoryFeatures(story, (tokens) => noteSpellings(spellings, tokens));
    readings.push(reading);
    for (const [term, place] of reading.terms) {
      const list = postings.get(term);
      if (list) list.push((position << 2) | place);
      else postings.set(term, [(position << 2) | place]);
    }
    yield;
  }
  const headlineWeights: number[] = [];
  const index = { size: stories.length, postings, spellings, headlineWeights };
  for (const { terms } of readings) {
    let weight = 0;
    for (const [term, place] of terms) if (place === Zone.headline && !isSynset(term)) weight += idf(index, term);
    headlineWeights.push(Math.round(weight * 100) / 100);
    yield;
  }
  return { index, readings };
}

/** Where the story at this position has the term, if it does. */
export function findZone({ postings }: InvertedIndex, term: string, position: number): Zone | undefined {
  const list = postings.get(term) ?? [];
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (decodeStory(list[middle] as number) < position) low = middle + 1;
    else high = middle;
  }
  const posting = list[low];
  return posting !== undefined && decodeStory(posting) === position ? decodeZone(posting) : undefined;
}

/** How much it says that a story has this term: near 0 for one in every story, near 1 for one in none. */
export function idf({ size, postings }: InvertedIndex, term: string): number {
  const share = ((postings.get(term)?.length ?? 0) + PRIOR_STORIES * priorShare(term)) / (size + PRIOR_STORIES);
  return Math.min(1, Math.log(share) / Math.log(RARE_SHARE / 2));
}

function priorShare(term: string): number {
  if (frequentTerms.has(term)) return FREQUENT_SHARE;
  if (commonTerms.has(term) || isSynset(term)) return COMMON_SHARE;
  if (householdTerms.has(term)) return COMPANY_SHARE;
  return isListed(term) ? LISTED_SHARE : RARE_SHARE;
}

function noteSpellings(spellings: Map<string, boolean>, tokens: readonly Token[]): void {
  for (const { text, word, figure } of tokens) if (!figure && !spellings.get(word)) spellings.set(word, text === word);
}
