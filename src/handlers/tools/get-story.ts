import { enums } from "../../../generated/catalogue.ts";
import type { GetStoryTool } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { requireStory } from "../shared/lookup.ts";
import { formatResult, formatStory } from "../shared/story-text.ts";

export const getStory: GetStoryTool<Context> = {
  async run({ story_id }, context) {
    const wire = await context.wire();
    return { ...(await requireStory(wire, story_id)), wire: wire.state };
  },

  text(story) {
    const others = Object.values(enums.CitationFormat).filter((format) => format !== enums.CitationFormat.layered);
    const citations = others.map(({ label, field }) => `${label}: ${story.citation_objects[field]}`);
    return formatResult(story.wire, formatStory(story), ["Other citation formats", ...citations].join("\n"));
  },
};
