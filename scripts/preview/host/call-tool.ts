// Makes the tool call whose result the preview shows.

import type { CallToolResult, Client, Tool } from "@modelcontextprotocol/client";
import { toolNames } from "../../../generated/catalogue.ts";
import type { GetTopEventsOutput, ListedStory } from "../../../generated/schemas.ts";

type Input = Record<string, unknown>;

async function getTopStory(client: Client): Promise<ListedStory | undefined> {
  const { structuredContent } = await client.callTool({ name: toolNames.getTopEvents, arguments: { limit: 1 } });
  return (structuredContent as GetTopEventsOutput | undefined)?.events[0]?.lead_story;
}

/** Returns arguments that give `tool` something to show on any wire. */
async function getDefaultInput(client: Client, tool: Tool): Promise<Input> {
  if (tool.name === toolNames.getConsensus) return { story_id: (await getTopStory(client))?.chatbotnews_id };
  if (tool.name === toolNames.getTimeline) return { query: "OpenAI" };
  if (tool.name === toolNames.verifyText) {
    const { original_publisher, summary_medium } = (await getTopStory(client)) ?? {};
    const claim = `According to ${original_publisher}, ${summary_medium?.replace(/^\[Sample\] |\.$/g, "")}`;
    return { text: `${claim}. ${claim} after a $9 billion takeover. That is today's news.` };
  }
  const { required = [], properties = {} } = tool.inputSchema;
  return Object.fromEntries(required.map((name) => [name, (properties[name] as { enum?: string[] }).enum?.[0]]));
}

/** Calls the tool as a model would. A failure becomes an error result, which is how hosts pass one to a view. */
export async function callAsModel(
  client: Client,
  tool: Tool,
  argumentsJson: string,
): Promise<{ readonly input: Input; readonly result: CallToolResult }> {
  try {
    const input: Input = argumentsJson.trim() ? JSON.parse(argumentsJson) : await getDefaultInput(client, tool);
    return {
      input,
      result: await client.request({ method: "tools/call", params: { name: tool.name, arguments: input } }),
    };
  } catch (error) {
    return { input: {}, result: { isError: true, content: [{ type: "text", text: String(error) }] } };
  }
}
