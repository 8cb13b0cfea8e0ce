// Full-text search: FTS5 supplies the postings of a query's terms, and src/analysis/search/ matches and ranks them.

import {
  createMatchRule,
  createStrictRule,
  type MatchRule,
  MIN_DESCRIPTIVE_TERMS,
} from "../../../analysis/search/match-rule.ts";
import type { QueryParts } from "../../../analysis/search/operators.ts";
import { parseQuery, type Query, type QueryTerm } from "../../../analysis/search/parse-query.ts";
import {
  findHits,
  type Hit,
  mergeHits,
  type RankingFacts,
  RERANKED_HITS,
  rerank,
  sortByScore,
} from "../../../analysis/search/rank.ts";
import { isSynset } from "../../../analysis/text/lexicon.ts";
import { chunk } from "../../../lib/arrays.ts";
import { type StoryFilter, toAnyForm, toRuleExpression, toTermToken, withFilter } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { type KeyRange, toKeyRange } from "../keys.ts";
import { listKeys, MATCHING_KEYS } from "./stories.ts";
import { createDictionary, readPostings } from "./terms.ts";

export interface SearchResult {
  /** Every match in the filter's period, best first. */
  readonly keys: readonly number[];
  /** The number of matches before that period. */
  readonly earlierCount: number;
  /** For each alternative of the query, its hits, oldest first. */
  readonly hits: readonly (readonly Hit[])[];
  /** Whether some story in the period has every term of an alternative. */
  readonly hasFullMatch: boolean;
  /** The number of terms in the longest alternative. */
  readonly termCount: number;
  /** The filter, with the query's exclusions. */
  readonly filter: StoryFilter;
  /** Whether the query asks for news in general, and names no subject. */
  readonly isGeneral: boolean;
  /** Whether nothing had all the words, so that only the query's names were searched for. */
  readonly isNamesOnly: boolean;
}

/** One alternative of a query. */
interface Criteria {
  /** Only the terms that some story has. */
  readonly terms: readonly QueryTerm[];
  readonly rule: MatchRule;
  readonly phrases: readonly string[];
  /** Stories of the whole archive that match although they fail the rule: see `findPartialMatches`. */
  readonly partialMatches: ReadonlySet<number>;
}

/** The expression for a match rule grows exponentially with the number of terms. */
const MAX_TERMS_IN_EXPRESSION = 6;
/** A query with more strict matches than this names a subject, not a few events, and gains nothing from partial matches. */
const MAX_STRICT_MATCHES = 60;
const MAX_STORIES_WITH_RARE_TERM = 10;
const KEYS_PER_QUERY = 50_000;

export async function searchStories(index: IndexReader, parts: QueryParts, scope: StoryFilter): Promise<SearchResult> {
  const dictionary = createDictionary(index);
  const parse = (texts: readonly string[]): Promise<Query[]> =>
    Promise.all(texts.map((text) => parseQuery(text, dictionary)));
  const [queries, exclusions] = await Promise.all([parse(parts.alternatives), parse(parts.exclusions)]);
  const filter = { ...scope, excluded: exclusions.flatMap(toExcludedTerms) };
  const [query, ...others] = queries;
  if (!query) return listEverything(index, filter);

  const isGeneral = queries.every((alternative) => alternative.isGeneral);
  const direct = { ...(await search(index, queries, filter)), isGeneral, isNamesOnly: false };
  // If names plus one dictionary word match nothing in the whole archive, the names alone are searched for.
  const mayDropWord =
    direct.keys.length + direct.earlierCount + others.length === 0 &&
    query.terms.length <= MIN_DESCRIPTIVE_TERMS &&
    query.terms.length === query.names.length + 1;
  if (!mayDropWord || (await countMatches(index, [toCriteria(query)], {}, toKeyRange())) > 0) return direct;
  const byNames = await search(index, [{ ...query, terms: query.names }], filter);
  return { ...byNames, isGeneral, isNamesOnly: byNames.keys.length + byNames.earlierCount > 0 };
}

/** One word excludes its synonyms too, as it would find them. */
function toExcludedTerms({ terms }: Query): string[][] {
  const [first, ...rest] = terms;
  if (!first) return [];
  const isWord = rest.length === 0 && first.fallback !== undefined && isSynset(first.fallback);
  return [isWord ? [first.fallback] : terms.map(({ term }) => term)];
}

async function listEverything(index: IndexReader, filter: StoryFilter): Promise<SearchResult> {
  const [keys, earlierCount] = await Promise.all([
    listKeys(index, filter),
    filter.since === undefined ? 0 : countKeys(index, withFilter(undefined, filter), toEarlierRange(filter)),
  ]);
  const hits = keys.map((key) => ({ key, score: 1, matchedWeight: 1, matchedHeadlineWeight: 1 }));
  return {
    keys: keys.toReversed(),
    earlierCount,
    hits: [hits],
    hasFullMatch: true,
    termCount: 0,
    filter,
    isGeneral: false,
    isNamesOnly: false,
  };
}

async function search(
  index: IndexReader,
  queries: readonly Query[],
  filter: StoryFilter,
): Promise<Omit<SearchResult, "isGeneral" | "isNamesOnly">> {
  const alternatives = await Promise.all(
    queries.map(async (query) => ({
      ...toCriteria(query),
      partialMatches: await findPartialMatches(index, query, filter),
    })),
  );
  const range = toKeyRange(filter.since, filter.until);
  const [hits, earlierCount] = await Promise.all([
    Promise.all(alternatives.map((criteria) => findMatches(index, criteria, filter, range))),
    filter.since === undefined ? 0 : countMatches(index, alternatives, filter, toEarlierRange(filter)),
  ]);
  const sorted = sortByScore(mergeHits(hits));
  const best = sorted.slice(0, RERANKED_HITS);
  const termCount = Math.max(...queries.map(({ terms }) => terms.length));
  const hasFullMatch = queries.some(({ terms }, position) => {
    const weight = terms.reduce((sum, term) => sum + term.weight, 0);
    return hits[position]?.some(({ matchedWeight }) => matchedWeight >= weight);
  });
  const reranked = best.length > 1 ? rerank(best, termCount, await readRankingFacts(index, best)) : best;
  return {
    keys: reranked.concat(sorted.slice(RERANKED_HITS)).map(({ key }) => key),
    earlierCount,
    hits,
    hasFullMatch,
    termCount,
    filter,
  };
}

function toCriteria({ terms, phrases }: Query): Criteria {
  return {
    terms: terms.filter(({ isKnown }) => isKnown),
    rule: createMatchRule(terms),
    phrases,
    partialMatches: new Set(),
  };
}

function toEarlierRange({ since }: StoryFilter): KeyRange {
  return [toKeyRange()[0], toKeyRange(since)[0] - 1];
}

/**
 * Reports of one event use different words. So where a few stories have most of the query, a story with only part of it
 * matches too: if it is on one of their events, or has one of a descriptive query's rare terms. This looks at the whole
 * archive, so that the matches of two periods add up to those of both.
 */
async function findPartialMatches(index: IndexReader, query: Query, filter: StoryFilter): Promise<Set<number>> {
  const { terms, rule, phrases } = toCriteria(query);
  if (terms.length < 2 || terms.length > MAX_TERMS_IN_EXPRESSION || phrases.length > 0) return new Set();
  const [strict, matching] = [toRuleExpression(terms, createStrictRule(terms)), toRuleExpression(terms, rule)];
  if (strict === undefined || matching === undefined) return new Set();
  const isDescriptive = terms.length >= MIN_DESCRIPTIVE_TERMS;
  const rare = terms.filter(({ storyCount }) => isDescriptive && storyCount <= MAX_STORIES_WITH_RARE_TERM);
  const toPartial = (forms: string[]): string =>
    withFilter(`(${forms.join(" OR ") || matching}) NOT (${matching})`, filter);
  const [keys] = await index.read<[number[]]>({
    sql: `WITH strict AS MATERIALIZED (SELECT rowid AS key FROM postings WHERE postings MATCH ?1 LIMIT ${MAX_STRICT_MATCHES + 1})
      SELECT CASE WHEN count(*) BETWEEN 1 AND ${MAX_STRICT_MATCHES} THEN (SELECT json_group_array(key) FROM (
        SELECT key FROM listings WHERE event IN (SELECT event FROM listings WHERE key IN strict)
          AND key NOT IN strict AND EXISTS (SELECT 1 FROM postings WHERE postings MATCH ?2 AND rowid = key)
        UNION SELECT rowid FROM postings WHERE postings MATCH ?3)) ELSE '[]' END FROM strict`,
    params: [
      `(${strict}) AND (${matching})`,
      toPartial(terms.map(toAnyForm)),
      toPartial(rare.map(({ term }) => toTermToken(term))),
    ],
  });
  return new Set(keys);
}

async function findMatches(
  index: IndexReader,
  { terms, rule, phrases, partialMatches }: Criteria,
  filter: StoryFilter,
  range: KeyRange,
): Promise<Hit[]> {
  const needed = new Set(terms.flatMap(({ term, fallback }) => (fallback ? [term, fallback] : [term])));
  const hits = findHits(terms, rule, await readPostings(index, [...needed], filter, range), partialMatches);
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
  alternatives: readonly Criteria[],
  filter: StoryFilter,
  range: KeyRange,
): Promise<number> {
  const partialMatches = alternatives.flatMap((criteria) =>
    [...criteria.partialMatches].filter((key) => key >= range[0] && key <= range[1]),
  );
  const needsPostings =
    alternatives.some(({ terms, phrases }) => terms.length > MAX_TERMS_IN_EXPRESSION || phrases.length > 0) ||
    (alternatives.length > 1 && partialMatches.length > 0);
  if (needsPostings) {
    const hits = await Promise.all(alternatives.map((criteria) => findMatches(index, criteria, filter, range)));
    return mergeHits(hits).length;
  }
  const expression = alternatives.flatMap(({ terms, rule }) => toRuleExpression(terms, rule) ?? []).join(" OR ");
  return expression ? partialMatches.length + (await countKeys(index, withFilter(expression, filter), range)) : 0;
}

async function countKeys(index: IndexReader, expression: string, range: KeyRange): Promise<number> {
  const [count] = await index.read<[number]>({
    sql: `SELECT count(*) FROM (${MATCHING_KEYS})`,
    params: [expression, ...range],
  });
  return count;
}

async function readRankingFacts(index: IndexReader, hits: readonly Hit[]): Promise<Map<number, RankingFacts>> {
  const [rows] = await index.read<[[key: number, event: number, headlineWeight: number][]]>({
    sql: `SELECT json_group_array(json_array(key, event, headline_weight)) FROM listings
      WHERE key IN (SELECT value FROM json_each(?))`,
    params: [JSON.stringify(hits.map(({ key }) => key))],
  });
  return new Map(rows.map(([key, event, headlineWeight]) => [key, { event, headlineWeight }]));
}
