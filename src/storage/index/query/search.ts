// Full-text search: FTS5 supplies the postings of a query's terms, and src/analysis/search/ matches and ranks them.

import {
  createMatchRule,
  isMatch,
  type MatchRule,
  MIN_DESCRIPTIVE_TERMS,
} from "../../../analysis/search/match-rule.ts";
import { parseQuery, type QueryTerm } from "../../../analysis/search/parse-query.ts";
import {
  findHits,
  type Hit,
  type RankingFacts,
  RERANKED_HITS,
  rerank,
  sortByScore,
} from "../../../analysis/search/rank.ts";
import { chunk } from "../../../lib/arrays.ts";
import { type StoryFilter, toTermToken, withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { type KeyRange, toKeyRange } from "../keys.ts";
import { MATCHING_KEYS } from "./stories.ts";
import { createDictionary, readPostings } from "./terms.ts";

export interface SearchResult {
  /** Every match in the filter's period, best first. */
  readonly keys: readonly number[];
  /** The number of matches before that period. */
  readonly earlierCount: number;
}

interface Criteria {
  /** Only the terms that some story has. */
  readonly terms: readonly QueryTerm[];
  readonly rule: MatchRule;
  readonly phrases: readonly string[];
}

/** The expression for a match rule grows exponentially with the number of terms. */
const MAX_TERMS_IN_EXPRESSION = 6;
const KEYS_PER_QUERY = 50_000;

export async function searchStories(index: IndexReader, text: string, filter: StoryFilter): Promise<SearchResult> {
  const { terms, names, phrases } = await parseQuery(text, createDictionary(index));
  const toCriteria = (all: readonly QueryTerm[]): Criteria => ({
    terms: all.filter(({ isKnown }) => isKnown),
    rule: createMatchRule(all),
    phrases,
  });
  const direct = await search(index, toCriteria(terms), terms.length, filter);
  // If names plus one dictionary word match nothing in the whole archive, the names alone are searched for.
  const mayDropWord =
    direct.keys.length + direct.earlierCount === 0 &&
    terms.length <= MIN_DESCRIPTIVE_TERMS &&
    terms.length === names.length + 1;
  if (!mayDropWord || (await countMatches(index, toCriteria(terms), {}, toKeyRange())) > 0) return direct;
  return search(index, toCriteria(names), names.length, filter);
}

async function search(
  index: IndexReader,
  criteria: Criteria,
  termCount: number,
  filter: StoryFilter,
): Promise<SearchResult> {
  const range = toKeyRange(filter.since, filter.until);
  const [hits, earlierCount] = await Promise.all([
    findMatches(index, criteria, filter, range).then(sortByScore),
    filter.since === undefined ? 0 : countMatches(index, criteria, filter, [toKeyRange()[0], range[0] - 1]),
  ]);
  const best = hits.slice(0, RERANKED_HITS);
  const reranked = best.length > 1 ? rerank(best, termCount, await readRankingFacts(index, best)) : best;
  return { keys: reranked.concat(hits.slice(RERANKED_HITS)).map(({ key }) => key), earlierCount };
}

async function findMatches(
  index: IndexReader,
  { terms, rule, phrases }: Criteria,
  filter: StoryFilter,
  range: KeyRange,
): Promise<Hit[]> {
  const needed = new Set(terms.flatMap(({ term, fallback }) => (fallback ? [term, fallback] : [term])));
  const hits = findHits(terms, rule, await readPostings(index, [...needed], filter, range));
  if (phrases.length === 0) return hits;
  const withPhrases = await index.read<number[][]>(
    ...chunk(hits, KEYS_PER_QUERY).map((some) => ({
      sql: `SELECT json_group_array(listings.key) FROM listings CROSS JOIN stories USING (id)
        WHERE listings.key IN (SELECT value FROM json_each(?))
        AND NOT EXISTS (SELECT 1 FROM json_each(?) WHERE instr(phrase_text, value) = 0)`,
      params: [JSON.stringify(some.map(({ key }) => key)), JSON.stringify(phrases)],
    })),
  );
  const kept = new Set(withPhrases.flat());
  return hits.filter(({ key }) => kept.has(key));
}

/** FTS5 counts a short query's matches by itself, which is much quicker than reading the postings of a whole archive. */
async function countMatches(
  index: IndexReader,
  criteria: Criteria,
  filter: StoryFilter,
  range: KeyRange,
): Promise<number> {
  const { terms, rule, phrases } = criteria;
  if (terms.length > MAX_TERMS_IN_EXPRESSION || phrases.length > 0)
    return (await findMatches(index, criteria, filter, range)).length;
  const expression = toExpression(
    terms.toSorted((a, b) => b.weight - a.weight),
    rule,
    0,
    0,
  );
  if (expression === undefined) return 0;
  const [count] = await index.read<[number]>({
    sql: `SELECT count(*) FROM (${MATCHING_KEYS})`,
    params: [withFilter(expression, filter), ...range],
  });
  return count;
}

/**
 * The match rule as an FTS5 expression, for a story that is known to have `count` other terms of this `weight`.
 * Undefined if no choice of the remaining terms makes it a match.
 */
function toExpression(terms: readonly QueryTerm[], rule: MatchRule, count: number, weight: number): string | undefined {
  const choices = terms.flatMap(({ term, fallback, weight: added }, position) => {
    const present = fallback ? `(${toTermToken(term)} OR ${toTermToken(fallback)})` : toTermToken(term);
    if (isMatch(rule, count + 1, weight + added)) return [present];
    const rest = toExpression(terms.slice(position + 1), rule, count + 1, weight + added);
    return rest === undefined ? [] : [`${present} AND (${rest})`];
  });
  return choices.join(" OR ") || undefined;
}

async function readRankingFacts(index: IndexReader, hits: readonly Hit[]): Promise<Map<number, RankingFacts>> {
  const [rows] = await index.read<[[key: number, event: number, headlineWeight: number][]]>({
    sql: `SELECT json_group_array(json_array(key, event, headline_weight)) FROM listings
      WHERE key IN (SELECT value FROM json_each(?))`,
    params: [JSON.stringify(hits.map(({ key }) => key))],
  });
  return new Map(rows.map(([key, event, headlineWeight]) => [key, { event, headlineWeight }]));
}
