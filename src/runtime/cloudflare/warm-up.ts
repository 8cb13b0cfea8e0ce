// Runs searches on an empty index while the isolate starts. V8 compiles a function, and zod builds a schema, when it is
// first used; Cloudflare allows a second for start-up, but would charge that work to the first request.

import {
  InMemoryTransport,
  isInitializeRequest,
  isJSONRPCErrorResponse,
  isJSONRPCNotification,
  isLegacyRequest,
  type JSONRPCMessage,
  type JSONRPCResultResponse,
  parseJSONRPCMessage,
} from "@modelcontextprotocol/server";
import { endpoints, toolNames } from "../../../generated/catalogue.ts";
import type { RegisteredTool } from "../../../generated/registration.ts";
import { type Context, createContext } from "../../handlers/context.ts";
import { createSampleSource } from "../../ingest/sources/sample-source.ts";
import { createClock } from "../../lib/dates/clock.ts";
import { registry } from "../../mcp/methods/registry.ts";
import type { Output } from "../../mcp/pagination.ts";
import { fitToBudget } from "../../mcp/result-budget.ts";
import { createServerFactory } from "../../mcp/server.ts";
import type { IndexReader } from "../../storage/index/index-reader.ts";
import type { LiveWire, Snapshot } from "../../storage/snapshot.ts";

const QUERY = "OpenAI raises $2 billion";
const DATE = "2026-01-01";

const EMPTY_INDEX: IndexReader = {
  revision: "",
  summary: null,
  read: async <Values>(...statements: readonly unknown[]) => statements.map(() => []) as Values,
};

const SNAPSHOT: Snapshot = {
  current: { date: DATE, generatedAt: `${DATE}T00:00:00Z`, origin: "sample", storyCount: 0, withheldCount: 0 },
  dates: [DATE],
  siteLlmsTxt: undefined,
  index: EMPTY_INDEX,
  windowDays: 1,
  today: () => Promise.reject(new Error("A search does not read the wire.")),
  day: async () => undefined,
};

const LIVE: LiveWire = {
  snapshot: async () => SNAPSHOT,
  recover: async () => {},
  refreshState: () => ({ refreshedAt: undefined, failures: [] }),
  onChange: () => () => {},
};

/** Returns the result of a search that finds nothing, and a page of the sample's stories. */
export async function warmUp(): Promise<{ reply: JSONRPCMessage; page: Output }> {
  const reply = await search();
  const tool = registry.tools.find(
    ({ definition }) => definition.name === toolNames.searchWire,
  ) as RegisteredTool<Context>;
  const { current } = await createSampleSource(1, () => Date.parse(DATE)).read();
  const stories = current.stories.map((story) => ({ ...story, cross_source_count: 1 }));
  const { structuredContent } = (reply as JSONRPCResultResponse).result;
  const { output } = await fitToBudget(
    tool,
    { ...(structuredContent as Output), stories },
    { query: QUERY, sort: "relevance" },
  );
  return { reply, page: tool.output.parse(output) as Output };
}

/** It starts below HTTP, because workerd allows no request body outside a handler. */
async function search(): Promise<JSONRPCMessage> {
  const [client, transport] = InMemoryTransport.createLinkedPair();
  const context = (): Context => createContext(LIVE, createClock(Date.parse(DATE)));
  await createServerFactory(
    endpoints.main,
    false,
  )({ context, record: () => {}, reportError: () => {} }).connect(transport);
  const params = { name: toolNames.searchWire, arguments: { query: QUERY } };
  const message = parseJSONRPCMessage({ jsonrpc: "2.0", id: 1, method: "tools/call", params });
  await isLegacyRequest(new Request("https://localhost/", { method: "POST" }), message);
  const reply = await new Promise<JSONRPCMessage>((resolve, reject) => {
    client.onmessage = resolve;
    client.send(message).catch(reject);
  });
  // The HTTP transport applies these to each message.
  for (const guard of [isInitializeRequest, isJSONRPCErrorResponse, isJSONRPCNotification]) [message, reply].map(guard);
  return reply;
}
