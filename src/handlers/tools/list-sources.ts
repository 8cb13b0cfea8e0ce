import type { ListSourcesTool } from "../../../generated/handlers.ts";
import { roster } from "../../../generated/roster.ts";
import { counted } from "../../wire/text.ts";
import type { Context } from "../context.ts";
import { sourceList } from "../source-list.ts";
import { wireText } from "../story-text.ts";

export const listSources: ListSourcesTool<Context> = {
  async run({ tier }, context) {
    const list = await sourceList(context);
    return { ...list, sources: list.sources.filter((source) => !tier || source.tier === tier) };
  },

  text({ sources, wire }) {
    const lines = sources.flatMap((source, index) => [
      ...(source.tier === sources[index - 1]?.tier ? [] : [`Tier ${source.tier}: ${source.tier_label}`]),
      `- ${source.name} (${source.feed_type}): ${counted(source.story_count, "story")}` +
        (source.latest_story_at ? `, latest ${source.latest_story_at}` : ""),
    ]);
    const counts = wire ? "with their stories on the current wire:" : "and no wire is loaded:";
    return wireText(
      wire,
      `${sources.length} of ${roster.size} publications on the locked roster, ${counts}`,
      lines.join("\n"),
    );
  },
};
