import type { FetchTool } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { requireStory } from "../shared/lookup.ts";
import { formatResult, formatStory } from "../shared/story-text.ts";

export const fetch: FetchTool<Context> = {
  async run({ id }, context) {
    const wire = await context.wire();
    const story = await requireStory(wire, id);
    const { original_publisher, original_publisher_tier, published_at, category } = story;
    const citation = story.citation_objects.layered_ready;
    return {
      id: story.chatbotnews_id,
      title: story.headline,
      text: formatResult(wire.state, formatStory(story)),
      url: story.original_url,
      metadata: { original_publisher, original_publisher_tier, published_at, category, citation },
      wire: wire.state,
    };
  },

  // Deep research reads the text block as JSON.
  text: (output) => JSON.stringify(output),
};
