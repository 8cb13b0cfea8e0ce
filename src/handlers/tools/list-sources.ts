import type { ListSourcesTool } from "../../../generated/handlers.ts";
import { roster } from "../../../generated/roster.ts";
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
      `- ${source.name} (${source.feed_type}): ${pluralize(source.story_count, "story")}` +
        (source.latest_story_at ? `, latest ${source.latest_story_at}` : ""),
    ]);
    const counts = wire ? "with their stories on the current wire:" : "and no wire is loaded:";
    return formatResult(
      wire,
      `${sources.length} of ${roster.size} publications on the locked roster, ${counts}`,
      lines.join("\n"),
    );
  },
};
