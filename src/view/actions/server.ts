import type { App, McpUiToolResultNotification } from "@modelcontextprotocol/ext-apps";
import { type Listing, readListing } from "../listing.ts";

export type ToolResult = McpUiToolResultNotification["params"];

export function textOf({ content }: ToolResult): string {
  return content.flatMap((block) => (block.type === "text" ? [block.text] : [])).join("\n");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A server tool's structured result. An error result is thrown, with the server's own words. */
export async function callTool(app: App, name: string, input: Record<string, unknown>): Promise<unknown> {
  const result = await app.callServerTool({ name, arguments: input });
  if (result.isError) throw new Error(textOf(result));
  if (!result.structuredContent) throw new Error("The host passed on no data.");
  return result.structuredContent;
}

export async function fetchListing(app: App, name: string, input: Record<string, unknown>): Promise<Listing> {
  const listing = readListing(await callTool(app, name, input));
  if (!listing) throw new Error("The answer was not a list of stories.");
  return listing;
}
