// Runs a `query` argument, and says what a result must say about how it was read.

import { toolNames } from "../../../generated/catalogue.ts";
import { MAX_ALTERNATIVES, MAX_EXCLUSIONS, splitQuery } from "../../analysis/search/operators.ts";
import { quote } from "../../lib/text/text.ts";
import type { StoryFilter } from "../../storage/index/fts.ts";
import { type SearchResult, searchStories } from "../../storage/index/query/search.ts";
import type { ServedWire } from "../context.ts";
import { ArgumentError } from "../errors.ts";

export function runSearch(wire: ServedWire, query: string, filter: StoryFilter): Promise<SearchResult> {
  const parts = splitQuery(query);
  if (parts.alternatives.length > MAX_ALTERNATIVES || parts.exclusions.length > MAX_EXCLUSIONS) {
    throw new ArgumentError(
      `query may have at most ${MAX_ALTERNATIVES} alternatives (OR) and ${MAX_EXCLUSIONS} exclusions (-word). Split it into several calls.`,
    );
  }
  return searchStories(wire.index, parts, filter);
}

export function describeSearch(query: string, { isGeneral, isNamesOnly }: SearchResult): string[] {
  if (isGeneral) {
    return [
      `${quote(query)} names no subject. For the day's news call ${toolNames.getTopEvents}, with since for a longer period; for what is rising, ${toolNames.getTrending}.`,
    ];
  }
  return isNamesOnly ? [`No story has all the words of ${quote(query)}, so these match its names alone.`] : [];
}

/** For a list that is not in order of relevance, where a loose match could be taken for an answer. */
export function describeEventSearch(query: string, result: SearchResult): string[] {
  const notices = describeSearch(query, result);
  const isLoose = notices.length === 0 && result.keys.length > 0 && !result.hasFullMatch;
  return isLoose
    ? [`No story has all the words of ${quote(query)}. These are the closest, and may be on other subjects.`]
    : notices;
}
