// Cuts a list inside a result, which is not paged, to its share of the size limits.

import { limits } from "../../../generated/catalogue.ts";
import { estimateTokens } from "../../lib/text/estimate-tokens.ts";

/**
 * The first items whose JSON fits in a share of a result's limits. A list that the text repeats costs about twice as
 * much, so its share must be under a half.
 */
export function truncateList<Item>(items: readonly Item[], share: number): Item[] {
  let characters = limits.structured_chars * share;
  let tokens = limits.result_tokens * share;
  const end = items.findIndex((item) => {
    const json = JSON.stringify(item);
    characters -= json.length + 1;
    tokens -= estimateTokens(json) + 1;
    return characters < 0 || tokens < 0;
  });
  return items.slice(0, end < 0 ? items.length : end);
}

/** Cuts the one list of a result, which its text repeats. Unless the caller asked for more, it gets half the limits. */
export function truncateReports<Item>(items: readonly Item[], isLong: boolean): Item[] {
  return truncateList(items, isLong ? 0.47 : 0.24);
}
