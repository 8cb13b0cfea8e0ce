// Scores and orders the stories that match a query, from the postings of its terms.

import { appendTo } from "../../lib/arrays.ts";
import { Zone } from "../text/features.ts";
import { isMatch, type MatchRule, MIN_DESCRIPTIVE_TERMS } from "./match-rule.ts";
import type { QueryTerm } from "./parse-query.ts";

/** The keys of the stories that have a term, ascending. A story with a higher key is newer. */
export interface Postings {
  readonly all: readonly number[];
  /** Those that have it in the headline, and those that have it only in the body. The rest have it in the lead. */
  readonly headline: readonly number[];
  readonly body: readonly number[];
}

export interface Hit {
  readonly key: number;
  readonly score: number;
  /** The weight of the query terms that the story has. */
  readonly matchedWeight: number;
  /** The weight of the query terms that are in the headline. */
  readonly matchedHeadlineWeight: number;
}

/** What reranking needs to know about a story. */
export interface RankingFacts {
  readonly event: number;
  /** The weight of all the terms in its headline. */
  readonly headlineWeight: number;
}

/** Only this many of the best hits are reranked, so that a broad query reads no more rows than a narrow one. */
export const RERANKED_HITS = 100;

const ZONE_WEIGHTS = { [Zone.headline]: 1, [Zone.lead]: 0.7, [Zone.body]: 0.55 } as const;
const FALLBACK_WEIGHT = 0.7;
/** A story with "Jensen" nearly always has "Huang" too, so the second word of a name adds little. */
const CONTINUED_NAME_WEIGHT = 0.3;
/** A sentence states the event first and details later, so later terms count for less. */
const FULL_WEIGHT_TERMS = 5;
const HALF_WEIGHT_TERMS = 5;
/** The boost for a story whose whole headline is in a descriptive query. */
const HEADLINE_COVERAGE_BOOST = 1;
/** The share of a story's score that comes from its event's best hit, so that reports of one event rank together. */
const EVENT_SCORE_WEIGHT = 0.7;
const MIN_CLOSE_MATCH_SHARE = 0.8;
const MIN_HEADLINE_SHARE = 0.65;
const SCORE_BUCKETS_PER_UNIT = 10_000;
const NO_POSTINGS: Postings = { all: [], headline: [], body: [] };

/** Reads one term's postings in order. */
export class PostingsCursor {
  readonly #postings: Postings;
  #position = 0;
  #headlinePosition = 0;
  #bodyPosition = 0;

  constructor(postings: Postings = NO_POSTINGS) {
    this.#postings = postings;
  }

  /** The next story's key, or infinity at the end. */
  get key(): number {
    return this.#postings.all[this.#position] ?? Number.POSITIVE_INFINITY;
  }

  /** If the next story is this one, moves past it and returns the zone in which it has the term. */
  take(key: number): Zone | undefined {
    if (this.key !== key) return undefined;
    this.#position++;
    if (this.#postings.headline[this.#headlinePosition] === key) {
      this.#headlinePosition++;
      return Zone.headline;
    }
    if (this.#postings.body[this.#bodyPosition] !== key) return Zone.lead;
    this.#bodyPosition++;
    return Zone.body;
  }
}

/**
 * Finds and scores the stories that match, oldest first, in one pass over the postings. Those in `accepted` need not
 * pass the rule.
 */
export function findHits(
  terms: readonly QueryTerm[],
  rule: MatchRule,
  postings: ReadonlyMap<string, Postings>,
  accepted: ReadonlySet<number>,
): Hit[] {
  const columns = terms.map(({ term, fallback, weight, continuesName }, position) => ({
    weight,
    continuesName,
    orderWeight: 1 / (1 + Math.max(0, position + 1 - FULL_WEIGHT_TERMS) / HALF_WEIGHT_TERMS),
    exact: new PostingsCursor(postings.get(term)),
    partial: new PostingsCursor(fallback === undefined ? undefined : postings.get(fallback)),
  }));
  const hits: Hit[] = [];
  for (;;) {
    let key = Number.POSITIVE_INFINITY;
    for (const { exact, partial } of columns) key = Math.min(key, exact.key, partial.key);
    if (key === Number.POSITIVE_INFINITY) return hits;

    let termCount = 0;
    let matchedWeight = 0;
    let matchedHeadlineWeight = 0;
    let score = 0;
    let followsMatch = false;
    for (const { weight, continuesName, orderWeight, exact, partial } of columns) {
      const exactZone = exact.take(key);
      const partialZone = partial.take(key);
      const zone = exactZone ?? partialZone;
      if (zone !== undefined) {
        const credit = exactZone === undefined ? weight * FALLBACK_WEIGHT : weight;
        termCount++;
        matchedWeight += weight;
        if (zone === Zone.headline) matchedHeadlineWeight += credit;
        score +=
          credit * ZONE_WEIGHTS[zone] * orderWeight * (continuesName && followsMatch ? CONTINUED_NAME_WEIGHT : 1);
      }
      followsMatch = zone !== undefined;
    }
    if (isMatch(rule, termCount, matchedWeight) || accepted.has(key)) {
      hits.push({ key, score, matchedWeight, matchedHeadlineWeight });
    }
  }
}

/** Merges the hits of a query's alternatives, oldest first. A story that matches several has the sum of their scores. */
export function mergeHits(lists: readonly (readonly Hit[])[]): readonly Hit[] {
  if (lists.length === 1) return lists[0] ?? [];
  const merged = new Map<number, Hit>();
  for (const hit of lists.flat()) merged.set(hit.key, { ...hit, score: hit.score + (merged.get(hit.key)?.score ?? 0) });
  return [...merged.values()].sort((a, b) => a.key - b.key);
}

/** The hits that have about as much of the query as the best one does. */
export function selectCloseHits(hits: readonly Hit[]): Hit[] {
  const best = hits.reduce((most, { matchedWeight }) => Math.max(most, matchedWeight), 0);
  return hits.filter(({ matchedWeight }) => matchedWeight >= best * MIN_CLOSE_MATCH_SHARE);
}

/**
 * Sorts hits that are oldest first by score, and among equals newest first. A broad query has thousands of hits but
 * few distinct scores, so only the scores are sorted.
 */
export function sortByScore(hits: readonly Hit[]): Hit[] {
  const buckets = new Map<number, Hit[]>();
  for (const hit of hits.toReversed()) appendTo(buckets, Math.round(hit.score * SCORE_BUCKETS_PER_UNIT), hit);
  const sorted: Hit[] = [];
  for (const rounded of Int32Array.from(buckets.keys()).sort().reverse()) {
    for (const hit of buckets.get(rounded) ?? []) sorted.push(hit);
  }
  return sorted;
}

/** Reorders the best hits: a headline that the query covers rises, and so do the other reports of a good hit's event. */
export function rerank(hits: readonly Hit[], termCount: number, facts: ReadonlyMap<number, RankingFacts>): Hit[] {
  const boost = termCount >= MIN_DESCRIPTIVE_TERMS ? HEADLINE_COVERAGE_BOOST : 0;
  const eventScores = new Map<number, number>();
  const boosted = hits.map((hit) => {
    const { event = hit.key, headlineWeight = 0 } = facts.get(hit.key) ?? {};
    const score = hit.score * (1 + boost * Math.min(1, hit.matchedHeadlineWeight / (headlineWeight || 1)));
    eventScores.set(event, Math.max(eventScores.get(event) ?? 0, score));
    return { hit, event, score };
  });
  const blended = boosted.map(({ hit, event, score }) => ({
    ...hit,
    score: EVENT_SCORE_WEIGHT * (eventScores.get(event) ?? 0) + (1 - EVENT_SCORE_WEIGHT) * score,
  }));
  return sortByScore(blended.sort((a, b) => a.key - b.key));
}

/** Whether most of what the story has of the query is in its headline. */
export function isInHeadline({ matchedWeight, matchedHeadlineWeight }: Hit): boolean {
  return matchedHeadlineWeight >= matchedWeight * MIN_HEADLINE_SHARE;
}
