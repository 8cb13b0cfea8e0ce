import type { Story } from "../../../generated/schemas.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { extractStoryFeatures, type Features, Zone } from "../text/features.ts";
import { commonTerms, frequentTerms, isInVocabulary, isSynset, prominentEntityTerms } from "../text/lexicon.ts";
import type { Token } from "../text/tokenize.ts";

/** The inverted index of a list of stories. */
export interface InvertedIndex {
  readonly size: number;
  /** For each term, its postings in story order. A posting packs a story's position and a `Zone` into one integer. */
  readonly postings: ReadonlyMap<string, readonly number[]>;
  /** Each unstemmed word, and whether it ever appears in lower case. A name never does. */
  readonly spellings: ReadonlyMap<string, boolean>;
  /** For each story, the summed IDF of its headline's terms. */
  readonly headlineWeights: readonly number[];
}

/** IDF is smoothed as if this many typical stories were added, so that it is usable on a very small wire. */
const PRIOR_STORIES = 800;
// The assumed share of those stories that contain a term, by the term's class in the vocabulary.
const FREQUENT_TERM_PRIOR = 0.1;
const PROMINENT_ENTITY_PRIOR = 0.03;
const COMMON_TERM_PRIOR = 0.015;
const VOCABULARY_TERM_PRIOR = 0.008;
const RARE_TERM_PRIOR = 0.002;

export const decodePosition = (posting: number): number => posting >> 2;
export const decodeZone = (posting: number): Zone => (posting & 3) as Zone;

/** Indexes the stories. Also returns the features of each, which clustering reuses. */
export function* buildInvertedIndex(
  stories: readonly Story[],
): Steps<{ index: InvertedIndex; storyFeatures: readonly Features[] }> {
  const postings = new Map<string, number[]>();
  const spellings = new Map<string, boolean>();
  const storyFeatures: Features[] = [];
  for (const [position, story] of stories.entries()) {
    const features = extractStoryFeatures(story, (tokens) => recordSpellings(spellings, tokens));
    storyFeatures.push(features);
    for (const [term, zone] of features.terms) {
      const list = postings.get(term);
      if (list) list.push((position << 2) | zone);
      else postings.set(term, [(position << 2) | zone]);
    }
    yield;
  }
  const headlineWeights: number[] = [];
  const index = { size: stories.length, postings, spellings, headlineWeights };
  for (const { terms } of storyFeatures) {
    let weight = 0;
    for (const [term, zone] of terms) if (zone === Zone.headline && !isSynset(term)) weight += idf(index, term);
    headlineWeights.push(Math.round(weight * 100) / 100);
    yield;
  }
  return { index, storyFeatures };
}

/** Finds the zone in which the story at this position has the term, if it has it. */
export function findZone({ postings }: InvertedIndex, term: string, position: number): Zone | undefined {
  const list = postings.get(term) ?? [];
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (decodePosition(list[middle] as number) < position) low = middle + 1;
    else high = middle;
  }
  const posting = list[low];
  return posting !== undefined && decodePosition(posting) === position ? decodeZone(posting) : undefined;
}

/** Normalized inverse document frequency: near 0 for a term in every story, near 1 for a term in none. */
export function idf({ size, postings }: InvertedIndex, term: string): number {
  const frequency =
    ((postings.get(term)?.length ?? 0) + PRIOR_STORIES * getPriorFrequency(term)) / (size + PRIOR_STORIES);
  return Math.min(1, Math.log(frequency) / Math.log(RARE_TERM_PRIOR / 2));
}

function getPriorFrequency(term: string): number {
  if (frequentTerms.has(term)) return FREQUENT_TERM_PRIOR;
  if (commonTerms.has(term) || isSynset(term)) return COMMON_TERM_PRIOR;
  if (prominentEntityTerms.has(term)) return PROMINENT_ENTITY_PRIOR;
  return isInVocabulary(term) ? VOCABULARY_TERM_PRIOR : RARE_TERM_PRIOR;
}

function recordSpellings(spellings: Map<string, boolean>, tokens: readonly Token[]): void {
  for (const { text, word, figure } of tokens) if (!figure && !spellings.get(word)) spellings.set(word, text === word);
}
