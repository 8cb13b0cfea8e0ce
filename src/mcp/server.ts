import { Server, type ServerOptions } from "@modelcontextprotocol/server";
import { endpoints, server as identity, limits } from "../../generated/catalogue.ts";
import type { Context } from "../handlers/context.ts";
import { shorten } from "../wire/text.ts";
import { complete } from "./completion.ts";
import { asProtocolError, type ReportFault, unknownName } from "./errors.ts";
import { getPrompt } from "./prompts.ts";
import { registry } from "./registry.ts";
import { listResources, manifestAddress, readResource, resourceTemplates, VIEW_MIME_TYPE } from "./resources.ts";
import { callTool } from "./tools.ts";

/** One `tools/call` or `resources/read`. `name` is always the manifest's, never one that a caller made up. */
export interface Use {
  readonly name: string;
  readonly ok: boolean;
}

/** What a server needs from whoever runs it. */
export interface Surroundings {
  /** Called once for each message. */
  context(): Context;
  record(use: Use): void;
  reportFault: ReportFault;
}

const UNKNOWN = "(unknown)";
const INFO = { name: identity.name, title: identity.title, version: identity.version, websiteUrl: identity.guide };
const HINT = { ttlMs: limits.cache_seconds * 1000, cacheScope: "public" } as const;
const CACHE_HINTS = {
  "server/discover": HINT,
  "tools/list": HINT,
  "prompts/list": HINT,
  "resources/list": HINT,
  "resources/templates/list": HINT,
  "resources/read": HINT,
};

/** Makes servers for one endpoint. The lists are built once, because a server is made for every request. */
export function serverFactory(path: string, announcesChanges: boolean): (surroundings: Surroundings) => Server {
  const isMain = path === endpoints.main;
  const tools = registry.tools.filter((tool) => tool.endpoint === path);
  const definitions = tools.map(({ definition }) => definition);
  const beyondTools = {
    resources: { listChanged: announcesChanges },
    prompts: {},
    completions: {},
    extensions: { "io.modelcontextprotocol/ui": { mimeTypes: [VIEW_MIME_TYPE] } },
  };
  const options: ServerOptions = {
    capabilities: { tools: {}, ...(isMain && beyondTools) },
    instructions: isMain ? identity.instructions : identity.summary,
    cacheHints: CACHE_HINTS,
  };

  return (surroundings) => {
    const server = new Server(INFO, options);
    const { record, reportFault } = surroundings;
    server.setRequestHandler("tools/list", () => ({ tools: definitions }));
    server.setRequestHandler("tools/call", async ({ params }) => {
      const tool = tools.find(({ definition }) => definition.name === params.name);
      let ok = false;
      try {
        if (!tool)
          throw unknownName(
            "tool",
            params.name,
            definitions.map(({ name }) => name),
          );
        const result = await callTool(tool, params.arguments, surroundings.context(), reportFault);
        ok = !result.isError;
        return result;
      } catch (error) {
        throw asProtocolError(error, reportFault);
      } finally {
        record({ name: tool?.definition.name ?? UNKNOWN, ok });
      }
    });
    if (isMain) serveResourcesAndPrompts(server, surroundings);
    return server;
  };
}

function serveResourcesAndPrompts(server: Server, { context, record, reportFault }: Surroundings): void {
  const refuse = (error: unknown): never => {
    throw asProtocolError(error, reportFault);
  };
  server.setRequestHandler("resources/list", ({ params }) => listResources(params?.cursor, context()).catch(refuse));
  server.setRequestHandler("resources/templates/list", () => ({ resourceTemplates }));
  server.setRequestHandler("resources/read", async ({ params: { uri } }) => {
    let ok = false;
    try {
      const result = await readResource(uri, context());
      ok = true;
      return result;
    } catch (error) {
      throw asProtocolError(error, reportFault, shorten(uri, limits.argument_chars));
    } finally {
      record({ name: manifestAddress(uri) ?? UNKNOWN, ok });
    }
  });
  server.setRequestHandler("prompts/list", () => ({ prompts: registry.prompts.map(({ definition }) => definition) }));
  server.setRequestHandler("prompts/get", ({ params }) =>
    getPrompt(params.name, params.arguments, context()).catch(refuse),
  );
  server.setRequestHandler("completion/complete", ({ params }) => complete(params, context()).catch(refuse));
}
