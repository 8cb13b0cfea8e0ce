// Calls the server's tools through the host.

import type { App, McpUiToolResultNotification } from "@modelcontextprotocol/ext-apps";
import { type Listing, parseListing } from "../listing.ts";

export type ToolResult = McpUiToolResultNotification["params"];

/** Joins a result's text blocks. */
export function getResultText({ content }: ToolResult): string {
  return content.flatMap((block) => (block.type === "text" ? [block.text] : [])).join("\n");
}

export function getErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Returns a tool's structured result. Throws the server's message if the result is an error. */
export async function callTool(app: App, name: string, input: Record<string, unknown>): Promise<unknown> {
  const result = await app.callServerTool({ name, arguments: input });
  if (result.isError) throw new Error(getResultText(result));
  if (!result.structuredContent) throw new Error("The host passed on no data.");
  return result.structuredContent;
}

/** Calls a tool that returns a list of stories, and parses the result. */
export async function fetchListing(app: App, name: string, input: Record<string, unknown>): Promise<Listing> {
  const listing = parseListing(await callTool(app, name, input));
  if (!listing) throw new Error("The answer was not a list of stories.");
  return listing;
}
