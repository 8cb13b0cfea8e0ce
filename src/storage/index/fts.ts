// The tokens of the full-text index, and the FTS5 expressions that find them. FTS5 never sees a caller's text, only
// terms that are escaped here, so nothing in a query can act as an operator.

import type { Category, Topic } from "../../../generated/schemas.ts";
import { normalizeHeadline } from "../../analysis/events/match-headline.ts";
import { isMatch, type MatchRule } from "../../analysis/search/match-rule.ts";
import type { QueryTerm } from "../../analysis/search/parse-query.ts";
import { type AnalyzedStory, Zone } from "../../analysis/text/features.ts";
import { fnv1a } from "../../lib/hash.ts";

/** Which stories a query covers. Times are instants, and both ends are included. */
export interface StoryFilter {
  readonly since?: string | undefined;
  readonly until?: string | undefined;
  readonly category?: Category | undefined;
  readonly topic?: Topic | undefined;
  readonly publisher?: string | undefined;
  /** A story that has all the terms of one of these lists is left out. */
  readonly excluded?: readonly (readonly string[])[] | undefined;
}

/** Every listed story has this token, because FTS5 has no expression for "all rows". */
const EVERY_STORY = toToken("story", "");

/** The text that FTS5 indexes for a story: its terms, their zones, and what it can be filtered by. */
export function toIndexedText({ story, features }: AnalyzedStory): string {
  const tokens = [
    EVERY_STORY,
    toToken("category", story.category),
    toToken("publisher", story.original_publisher),
    toExactHeadlineToken(normalizeHeadline(story.headline)),
    ...story.topics.map((topic) => toToken("topic", topic)),
  ];
  for (const [term, zone] of features.terms) {
    tokens.push(toTermToken(term));
    if (zone !== Zone.lead) tokens.push(toTermToken(term, zone));
  }
  return tokens.join(" ");
}

/** The token for a term anywhere in a story, or in one zone. */
export function toTermToken(term: string, zone?: Zone): string {
  return toToken(zone === undefined ? "t" : `z${zone}`, term);
}

/** Different headlines can share this token, so a caller compares the stories that it finds. */
export function toExactHeadlineToken(normalizedHeadline: string): string {
  return toToken("headline", String(fnv1a(normalizedHeadline)));
}

/** Narrows an expression to the stories that pass the filter, time aside. Without one, it matches all such stories. */
export function withFilter(expression: string | undefined, filter: StoryFilter): string {
  const { category, topic, publisher, excluded = [] } = filter;
  const tokens = Object.entries({ category, topic, publisher }).flatMap(([name, value]) =>
    value ? [toToken(name, value)] : [],
  );
  const wanted = [...(expression === undefined ? [] : [`(${expression})`]), ...tokens].join(" AND ") || EVERY_STORY;
  const unwanted = excluded.map((terms) => terms.map((term) => toTermToken(term)).join(" AND ")).join(" OR ");
  return unwanted ? `(${wanted}) NOT (${unwanted})` : wanted;
}

/**
 * The match rule as an FTS5 expression, for a story that is known to have `count` other terms of this `weight`.
 * Undefined if no choice of the remaining terms makes it a match.
 */
export function toRuleExpression(
  terms: readonly QueryTerm[],
  rule: MatchRule,
  count = 0,
  weight = 0,
): string | undefined {
  const sorted = terms.toSorted((a, b) => b.weight - a.weight);
  const choices = sorted.flatMap((term, position) => {
    if (isMatch(rule, count + 1, weight + term.weight)) return [toAnyForm(term)];
    const rest = toRuleExpression(sorted.slice(position + 1), rule, count + 1, weight + term.weight);
    return rest === undefined ? [] : [`${toAnyForm(term)} AND (${rest})`];
  });
  return choices.join(" OR ") || undefined;
}

/** Matches a query term or its fallback. */
export function toAnyForm({ term, fallback }: QueryTerm): string {
  return fallback ? `(${toTermToken(term)} OR ${toTermToken(fallback)})` : toTermToken(term);
}

/** Only lower-case letters, digits and underscores, which FTS5 reads as one bare word. */
function toToken(prefix: string, value: string): string {
  return `${prefix}_${value.replace(/[^a-z\d]/g, (character) => `_${character.charCodeAt(0).toString(36)}_`)}`;
}
