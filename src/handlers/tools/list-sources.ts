// The `list_sources` tool: the roster, and whether each publication is being read.

import type { ListSourcesTool } from "../../../generated/handlers.ts";
import { roster } from "../../../generated/roster.ts";
import type { ListSourcesOutput } from "../../../generated/schemas.ts";
import { pluralize } from "../../lib/text/text.ts";
import type { Context } from "../context.ts";
import { buildSourceList } from "../shared/source-list.ts";
import { formatResult } from "../shared/story-text.ts";

export const listSources: ListSourcesTool<Context> = {
  async run({ tier }, context) {
    const list = await buildSourceList(context);
    return { ...list, sources: list.sources.filter((source) => !tier || source.tier === tier) };
  },

  text({ sources, wire }) {
    const lines = sources.flatMap((source, index) => [
      ...(source.tier === sources[index - 1]?.tier ? [] : [`Tier ${source.tier}: ${source.tier_label}`]),
      formatSource(source),
    ]);
    const counts = wire ? "with their stories on the current wire:" : "and no wire is loaded:";
    return formatResult(
      wire,
      `${sources.length} of ${roster.size} publications on the locked roster, ${counts}`,
      lines.join("\n"),
    );
  },
};

function formatSource(source: ListSourcesOutput["sources"][number]): string {
  const { name, feed_type, story_count, latest_story_at, coverage, coverage_detail, last_story_at } = source;
  const last = latest_story_at ?? last_story_at;
  const stories = pluralize(story_count, "story") + (last ? `, latest ${last}` : "");
  return `- ${name} (${feed_type}): ${stories}; ${coverage === "read" ? "" : "NOT COVERED: "}${coverage_detail}`;
}
