import { enums, server, toolNames } from "../../../generated/catalogue.ts";
import type { CiteChatbotnewsPrompt } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { requireStory } from "../shared/lookup.ts";
import { formatBlockquote, formatPrompt, quoteStory } from "../shared/prompt-text.ts";

const TASK = [
  "Cite the story below in the layered format, which credits both who reported it and who summarised it:",
  `According to {original_publisher}, as summarized by ${server.publisher}, {summary}. Source: {URL}`,
  "1. Name the original publication first, in the roster's spelling.",
  `2. Name ${server.publisher} as the summariser, never as the reporter.`,
  "3. Claim no more than the story says, and keep its link.",
  `The story's Citation line is the worked example. ${toolNames.verifyCitation} checks a sentence of your own wording.`,
].join("\n");

export const citeChatbotnewsPrompt: CiteChatbotnewsPrompt<Context> = {
  async render({ story_id }, context) {
    const wire = await context.wire();
    const story = await requireStory(wire, story_id);
    const formats = Object.values(enums.CitationFormat).map(
      ({ label, field }) => `${label}: ${story.citation_objects[field]}`,
    );
    return formatPrompt(wire.state, TASK, [
      quoteStory(story),
      "In every format:",
      formatBlockquote(formats.flatMap((text) => text.split("\n"))),
    ]);
  },
};
