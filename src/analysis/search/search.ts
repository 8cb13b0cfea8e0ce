// Ranked full-text search over the inverted index.

import { LRUCache } from "lru-cache";
import type { Story } from "../../../generated/schemas.ts";
import { topK } from "../../lib/top-k.ts";
import { getDistinctSummaries } from "../text/features.ts";
import type { InvertedIndex } from "./inverted-index.ts";
import { parseQuery, type QueryTerm, toPhraseText } from "./parse-query.ts";
import { scoreTerms, type TermScores } from "./score-terms.ts";
import { createSpellChecker } from "./spelling.ts";

export type Search = (query: string, filter?: (story: Story) => boolean) => Story[];

// The share of a query's weight that a story must match to be a hit: with one matching term, with one matching term of
// a descriptive query, and with several matching terms.
const MIN_SINGLE_MATCH_SHARE = 0.68;
const MIN_DESCRIPTIVE_SINGLE_MATCH_SHARE = 0.5;
const MIN_MULTI_MATCH_SHARE = 0.36;
/** Few stories match that share of a long query, so this weight, about that of two rare words, is always enough. */
const SUFFICIENT_MULTI_MATCH_WEIGHT = 1.5;
/** A query with this many terms is descriptive: it describes one event, in words that its stories may not all use. */
const MIN_DESCRIPTIVE_TERMS = 3;
/** The boost for a story whose whole headline is in a descriptive query. */
const HEADLINE_COVERAGE_BOOST = 1;
/** The share of a story's score that comes from its event's best hit, so that reports of one event rank together. */
const EVENT_SCORE_WEIGHT = 0.7;
/** A story below this share of the best score is dropped, unless it matches every term. */
const MIN_RELATIVE_SCORE = 0.2;
const FIRST_PAGE_SIZE = 10;
const MAX_CACHED_QUERIES = 64;
const MAX_CACHED_MATCHES = 100_000;
const SCORE_BUCKETS_PER_UNIT = 10_000;

/** Creates a search over `stories`, which are oldest first. `eventByPosition` holds each story's event number. */
export function createSearch(stories: readonly Story[], index: InvertedIndex, eventByPosition: Int32Array): Search {
  const correctWord = createSpellChecker(index);
  const phraseTexts = new Map<Story, string>();
  const containsPhrase = (story: Story, phrase: string): boolean => {
    const text = phraseTexts.get(story) ?? [story.headline, ...getDistinctSummaries(story)].map(toPhraseText).join("|");
    phraseTexts.set(story, text);
    return text.includes(phrase);
  };
  const rank = (terms: readonly QueryTerm[], phrases: readonly string[]): Story[] => {
    const termScores = scoreTerms(terms, index);
    if (terms.length >= MIN_DESCRIPTIVE_TERMS) boostHeadlineCoverage(termScores, index);
    let hits = selectHits(terms, termScores);
    for (const phrase of phrases) hits = hits.filter((position) => containsPhrase(stories[position] as Story, phrase));
    const expanded = expandHits(hits, terms, termScores, eventByPosition, phrases.length > 0);
    return sortByScore(expanded, termScores.scores, stories);
  };
  const runQuery = (text: string): Story[] => {
    const { terms, names, phrases } = parseQuery(text, index, correctWord);
    const direct = rank(terms, phrases);
    // If names plus one dictionary word find nothing, search for the names alone.
    return direct.length === 0 && terms.length <= MIN_DESCRIPTIVE_TERMS && terms.length === names.length + 1
      ? rank(names, phrases)
      : direct;
  };
  // Pagination and filter changes repeat the same query.
  const cache = new LRUCache<string, readonly Story[]>({
    max: MAX_CACHED_QUERIES,
    maxSize: MAX_CACHED_MATCHES,
    sizeCalculation: (matches, text) => matches.length + text.length + 1,
  });
  return (text, filter) => {
    const matches = cache.get(text) ?? runQuery(text);
    cache.set(text, matches);
    return filter ? matches.filter(filter) : [...matches];
  };
}

/**
 * Sorts by score, then newest first. A broad query has thousands of hits but few distinct scores, so only the scores
 * are sorted.
 */
function sortByScore(positions: readonly number[], scores: Float32Array, stories: readonly Story[]): Story[] {
  const buckets = new Map<number, number[]>();
  for (const position of positions) {
    const key = Math.round((scores[position] as number) * SCORE_BUCKETS_PER_UNIT);
    const bucket = buckets.get(key);
    if (bucket) bucket.push(position);
    else buckets.set(key, [position]);
  }
  const ranked: Story[] = [];
  for (const key of Int32Array.from(buckets.keys()).sort().reverse()) {
    for (const position of (buckets.get(key) as number[]).sort((a, b) => b - a)) {
      ranked.push(stories[position] as Story);
    }
  }
  return ranked;
}

function boostHeadlineCoverage(
  { candidates, scores, matchedHeadlineWeights }: TermScores,
  { headlineWeights }: InvertedIndex,
): void {
  for (const position of candidates) {
    const share = Math.min(1, (matchedHeadlineWeights[position] as number) / (headlineWeights[position] || 1));
    scores[position] = (scores[position] as number) * (1 + HEADLINE_COVERAGE_BOOST * share);
  }
}

function selectHits(terms: readonly QueryTerm[], { candidates, matchedWeights, matchedCounts }: TermScores): number[] {
  const total = terms.reduce((sum, { weight }) => sum + weight, 0);
  const minSingleWeight =
    total * (terms.length >= MIN_DESCRIPTIVE_TERMS ? MIN_DESCRIPTIVE_SINGLE_MATCH_SHARE : MIN_SINGLE_MATCH_SHARE);
  const minMultiWeight = Math.min(total * MIN_MULTI_MATCH_SHARE, SUFFICIENT_MULTI_MATCH_WEIGHT);
  return candidates.filter(
    (position) =>
      (matchedWeights[position] as number) > (matchedCounts[position] === 1 ? minSingleWeight : minMultiWeight),
  );
}

/**
 * Adds the other matching reports of each hit's event, blends each score with the event's best, and drops low scores. A
 * descriptive query's first page is then filled with partial matches. A phrase query is only rescored.
 */
function expandHits(
  hits: number[],
  terms: readonly QueryTerm[],
  termScores: TermScores,
  eventByPosition: Int32Array,
  hasPhrases: boolean,
): number[] {
  const { candidates, scores, matchedCounts } = termScores;
  const eventScores = new Float32Array(eventByPosition.length);
  let bestScore = 0;
  for (const position of hits) {
    const event = eventByPosition[position] as number;
    eventScores[event] = Math.max(eventScores[event] as number, scores[position] as number);
    bestScore = Math.max(bestScore, scores[position] as number);
  }
  const getEventScore = (position: number): number => eventScores[eventByPosition[position] as number] as number;
  const isDescriptive = terms.length >= MIN_DESCRIPTIVE_TERMS;
  const related = hasPhrases ? hits : candidates.filter((position) => getEventScore(position) > 0);
  for (const position of related) {
    scores[position] =
      EVENT_SCORE_WEIGHT * getEventScore(position) + (1 - EVENT_SCORE_WEIGHT) * (scores[position] as number);
  }
  if (hasPhrases) return hits;
  const isRelevant = (position: number): boolean =>
    matchedCounts[position] === terms.length || (scores[position] as number) >= bestScore * MIN_RELATIVE_SCORE;
  const relevant = related.filter(isRelevant);
  if (!isDescriptive || relevant.length === 0 || relevant.length >= FIRST_PAGE_SIZE) return relevant;
  const getPartialMatchScore = (position: number): number =>
    getEventScore(position) === 0 && isRelevant(position) ? (scores[position] as number) : 0;
  return [...relevant, ...topK(candidates, getPartialMatchScore, FIRST_PAGE_SIZE - relevant.length)];
}
