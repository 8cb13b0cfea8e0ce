// The baseline: our handlers in the 1.x SDK's documented stateless pattern, a new server and transport per request.

import { json } from "node:stream/consumers";
import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { StreamableHTTPServerTransport } from "@modelcontextprotocol/sdk/server/streamableHttp.js";
import {
  CallToolRequestSchema,
  ListToolsRequestSchema,
  ReadResourceRequestSchema,
} from "@modelcontextprotocol/sdk/types.js";
import { endpoints } from "../../generated/catalogue.ts";
import { parseSettings } from "../../src/config/settings.ts";
import { type Context, createContext } from "../../src/handlers/context.ts";
import { createClock } from "../../src/lib/dates/clock.ts";
import { registry } from "../../src/mcp/methods/registry.ts";
import { readResource } from "../../src/mcp/methods/resources.ts";
import { callTool } from "../../src/mcp/methods/tools.ts";
import { createNodeApplication } from "../../src/runtime/node/app.ts";
import { listenOnLoopback } from "../support/servers.ts";

const { live } = createNodeApplication(parseSettings({ wire: process.argv[2] }));
const tools = registry.tools.filter(({ endpoint }) => endpoint === endpoints.main);
const createRequestContext = (): Context => createContext(live, createClock(Date.now()));

function createServer(): Server {
  const server = new Server({ name: "baseline", version: "1" }, { capabilities: { tools: {}, resources: {} } });
  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: tools.map(({ definition }) => definition) }));
  server.setRequestHandler(ReadResourceRequestSchema, ({ params }) => readResource(params.uri, createRequestContext()));
  server.setRequestHandler(CallToolRequestSchema, ({ params }) => {
    const tool = tools.find(({ definition }) => definition.name === params.name);
    if (!tool) throw new Error("unknown tool");
    return callTool(tool, params.arguments, createRequestContext(), console.error);
  });
  return server;
}

await live.snapshot();
const base = await listenOnLoopback(
  async (request, response) => {
    const server = createServer();
    const transport = new StreamableHTTPServerTransport({ sessionIdGenerator: undefined, enableJsonResponse: true });
    response.on("close", () => void server.close());
    await server.connect(transport);
    await transport.handleRequest(request, response, await json(request));
  },
  { keepProcessAlive: true },
);
console.log(`Endpoint ${base}/mcp`);
