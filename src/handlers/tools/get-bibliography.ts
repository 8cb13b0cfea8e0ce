import { limits, toolNames } from "../../../generated/catalogue.ts";
import type { GetBibliographyTool } from "../../../generated/handlers.ts";
import type { GetBibliographyOutput, Story } from "../../../generated/schemas.ts";
import { buildBibliography, isFileFormat } from "../../domain/bibliography/bibliography.ts";
import { escapeMarkdownLine, formatCodeBlock } from "../../domain/escape.ts";
import { estimateTokens } from "../../lib/text/estimate-tokens.ts";
import { pluralize, quote } from "../../lib/text/text.ts";
import type { Context, ServedWire } from "../context.ts";
import { ArgumentError } from "../errors.ts";
import { requireStory } from "../shared/lookup.ts";
import { formatResult } from "../shared/story-text.ts";

/** For the text and the structured part together, with room for the JSON-RPC envelope. */
const MAX_TOKENS = limits.result_tokens - 500;

export const getBibliography: GetBibliographyTool<Context> = {
  async run({ story_ids, style }, context) {
    const wire = await context.wire();
    const stories = await requireStories(wire, story_ids);
    for (let count = stories.length; ; ) {
      const output: GetBibliographyOutput = {
        style,
        ...buildBibliography(stories.slice(0, count), style),
        ...(count < stories.length && { notices: [formatOverflowNotice(count, stories)] }),
        wire: wire.state,
      };
      const tokens = estimateTokens(JSON.stringify([output, formatText(output)]));
      if (tokens <= MAX_TOKENS || count === 1) return output;
      count = Math.max(1, Math.floor((count * MAX_TOKENS) / tokens));
    }
  },

  text: formatText,
};

/** The stories with these ids, each once. The error names every id that is unknown, so that one retry is enough. */
async function requireStories(wire: ServedWire, ids: readonly string[]): Promise<Story[]> {
  const stories = new Map<string, Story>();
  const unknown: string[] = [];
  for (const id of new Set(ids)) {
    try {
      const story = await requireStory(wire, id);
      stories.set(story.chatbotnews_id, story);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      unknown.push(quote(id));
    }
  }
  if (unknown.length === 0) return [...stories.values()];
  throw new ArgumentError(
    `No story has the ${unknown.length === 1 ? "id" : "ids"} ${unknown.join(", ")}. ` +
      `Send each chatbotnews_id as it is in the results of ${toolNames.searchWire} or ${toolNames.getTopEvents}.`,
  );
}

function formatOverflowNotice(count: number, stories: readonly Story[]): string {
  const rest = stories.slice(count).map((story) => story.chatbotnews_id);
  return (
    `This bibliography is incomplete: only ${count} of ${pluralize(stories.length, "story")} fit in one result. ` +
    `For the rest, call ${toolNames.getBibliography} again with story_ids ${JSON.stringify(rest)}.`
  );
}

function formatText({ style, text, notices = [], wire }: GetBibliographyOutput): string {
  const body = isFileFormat(style) ? formatCodeBlock(text) : text.split("\n").map(escapeMarkdownLine).join("\n");
  return formatResult(wire, ...notices, body);
}
