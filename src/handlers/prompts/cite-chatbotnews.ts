import { enums, server, toolNames } from "../../../generated/catalogue.ts";
import type { CiteChatbotnewsPrompt } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { storyById } from "../lookup.ts";
import { promptText, quote, quotedStory } from "../prompt-text.ts";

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
    const story = await storyById(wire, story_id);
    const formats = Object.values(enums.CitationFormat).map(
      ({ label, field }) => `${label}: ${story.citation_objects[field]}`,
    );
    return promptText(wire.state, TASK, [
      quotedStory(story),
      "In every format:",
      quote(formats.flatMap((text) => text.split("\n"))),
    ]);
  },
};
