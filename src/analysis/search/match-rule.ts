// Whether a story matches a query. This depends on the story's own terms alone, never on the other matches, so the
// number of matches in two periods adds up to the number in both.

import type { QueryTerm } from "./parse-query.ts";

/** A story matches if the weight of the query terms that it has is above one of these. */
export interface MatchRule {
  /** The limit for a story that has just one of the terms. */
  readonly singleTermWeight: number;
  readonly multiTermWeight: number;
}

/** A query with this many terms is descriptive: it describes one event, in words that its stories may not all use. */
export const MIN_DESCRIPTIVE_TERMS = 3;

// The share of a query's weight that a story must have: with one matching term, with one matching term of a
// descriptive query, and with several matching terms.
const MIN_SINGLE_MATCH_SHARE = 0.68;
const MIN_DESCRIPTIVE_SINGLE_MATCH_SHARE = 0.5;
const MIN_MULTI_MATCH_SHARE = 0.36;
const MIN_STRICT_MATCH_SHARE = 0.5;
/** Few stories have that share of a long query, so this weight, about that of two rare words, is always enough. */
const SUFFICIENT_MULTI_MATCH_WEIGHT = 1.5;

export function createMatchRule(terms: readonly QueryTerm[]): MatchRule {
  const total = terms.reduce((sum, { weight }) => sum + weight, 0);
  const isDescriptive = terms.length >= MIN_DESCRIPTIVE_TERMS;
  return {
    singleTermWeight: total * (isDescriptive ? MIN_DESCRIPTIVE_SINGLE_MATCH_SHARE : MIN_SINGLE_MATCH_SHARE),
    multiTermWeight: Math.min(total * MIN_MULTI_MATCH_SHARE, SUFFICIENT_MULTI_MATCH_WEIGHT),
  };
}

/** A story that passes this rule has most of the query, so the other reports of its event are relevant too. */
export function createStrictRule(terms: readonly QueryTerm[]): MatchRule {
  const limit = terms.reduce((sum, { weight }) => sum + weight, 0) * MIN_STRICT_MATCH_SHARE;
  return { singleTermWeight: limit, multiTermWeight: limit };
}

export function isMatch(rule: MatchRule, termCount: number, weight: number): boolean {
  return weight > (termCount === 1 ? rule.singleTermWeight : rule.multiTermWeight);
}
