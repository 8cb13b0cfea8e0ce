// The roster as `list_sources` and `wire://sources` give it.

import { roster } from "../../../generated/roster.ts";
import type { ListSourcesOutput } from "../../../generated/schemas.ts";
import { newestFirst } from "../../domain/story.ts";
import type { Context } from "../context.ts";
import { loadCoverage } from "./coverage.ts";

/** The roster, with each publication's coverage and its share of the current wire. It needs no wire. */
export async function buildSourceList(context: Context): Promise<ListSourcesOutput> {
  const wire = await context.wireIfLoaded();
  const stories = (await wire?.today())?.wire.stories.toSorted(newestFirst) ?? [];
  const reportCoverage = await loadCoverage(wire);
  const sources = roster.publications.map(({ name, tier, tier_label, feed_type }) => {
    const own = stories.filter((story) => story.original_publisher === name);
    return {
      name,
      tier,
      tier_label,
      feed_type,
      story_count: own.length,
      latest_story_at: own[0]?.published_at ?? null,
      ...reportCoverage(name),
    };
  });
  return { sources, ...(wire && { wire: wire.state }) };
}
