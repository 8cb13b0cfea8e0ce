import { enums } from "../../../generated/catalogue.ts";
import type { GetCitationTool } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { requireStory } from "../shared/lookup.ts";

export const getCitation: GetCitationTool<Context> = {
  async run({ story_id, format }, context) {
    const wire = await context.wire();
    const story = await requireStory(wire, story_id);
    return { citation: story.citation_objects[enums.CitationFormat[format].field], format, wire: wire.state };
  },

  text: ({ citation }) => citation,
};
