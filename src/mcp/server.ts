// Binds the manifest's tools, resources and prompts to the SDK's server.

import { Server, type ServerOptions } from "@modelcontextprotocol/server";
import { endpoints, server as identity, limits } from "../../generated/catalogue.ts";
import type { Context } from "../handlers/context.ts";
import { truncate } from "../lib/text/text.ts";
import type { UsageEvent } from "../storage/usage/usage.ts";
import { createUnknownNameError, type ErrorReporter, rewriteValidationError, toProtocolError } from "./errors.ts";
import { complete } from "./methods/completion.ts";
import { getPrompt } from "./methods/prompts.ts";
import { registry } from "./methods/registry.ts";
import {
  findManifestUri,
  listResources,
  readResource,
  resourceTemplates,
  VIEW_MIME_TYPE,
} from "./methods/resources.ts";
import { callTool } from "./methods/tools.ts";

/** What a server needs from whoever runs it. */
export interface ServerDeps {
  /** Called once for each message. */
  context(): Context;
  record(use: UsageEvent): void;
  reportError: ErrorReporter;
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

type RequestHandler = Parameters<Server["_wrapHandler"]>[1];

/** The SDK validates a request before our handler sees it, so its error is rewritten in its hook for subclasses. */
class PlainErrorServer extends Server {
  protected override _wrapHandler(method: string, handler: RequestHandler): RequestHandler {
    const wrapped = super._wrapHandler(method, handler);
    return async (request, context) => {
      try {
        return await wrapped(request, context);
      } catch (error) {
        throw rewriteValidationError(error, method);
      }
    };
  }
}

/** Makes servers for one endpoint. The lists are built once, because a server is made for every request. */
export function createServerFactory(path: string, announcesChanges: boolean): (deps: ServerDeps) => Server {
  const isMain = path === endpoints.main;
  const tools = registry.tools.filter((tool) => tool.endpoint === path);
  const definitions = tools.map(({ definition }) => definition);
  const mainCapabilities = {
    resources: { listChanged: announcesChanges },
    prompts: {},
    completions: {},
    extensions: { "io.modelcontextprotocol/ui": { mimeTypes: [VIEW_MIME_TYPE] } },
  };
  const options: ServerOptions = {
    capabilities: { tools: {}, ...(isMain && mainCapabilities) },
    instructions: isMain ? identity.instructions : identity.summary,
    cacheHints: CACHE_HINTS,
  };

  return (deps) => {
    const server = new PlainErrorServer(INFO, options);
    const { record, reportError } = deps;
    server.setRequestHandler("tools/list", () => ({ tools: definitions }));
    server.setRequestHandler("tools/call", async ({ params }) => {
      const tool = tools.find(({ definition }) => definition.name === params.name);
      let ok = false;
      try {
        if (!tool)
          throw createUnknownNameError(
            "tool",
            params.name,
            definitions.map(({ name }) => name),
          );
        const result = await callTool(tool, params.arguments, deps.context(), reportError);
        ok = !result.isError;
        return result;
      } catch (error) {
        throw toProtocolError(error, reportError);
      } finally {
        record({ name: tool?.definition.name ?? UNKNOWN, ok });
      }
    });
    if (isMain) registerResourcesAndPrompts(server, deps);
    return server;
  };
}

function registerResourcesAndPrompts(server: Server, { context, record, reportError }: ServerDeps): void {
  const rethrow = (error: unknown): never => {
    throw toProtocolError(error, reportError);
  };
  server.setRequestHandler("resources/list", ({ params }) => listResources(params?.cursor, context()).catch(rethrow));
  server.setRequestHandler("resources/templates/list", () => ({ resourceTemplates }));
  server.setRequestHandler("resources/read", async ({ params: { uri } }) => {
    let ok = false;
    try {
      const result = await readResource(uri, context());
      ok = true;
      return result;
    } catch (error) {
      throw toProtocolError(error, reportError, truncate(uri, limits.argument_chars));
    } finally {
      record({ name: findManifestUri(uri) ?? UNKNOWN, ok });
    }
  });
  server.setRequestHandler("prompts/list", () => ({ prompts: registry.prompts.map(({ definition }) => definition) }));
  server.setRequestHandler("prompts/get", ({ params }) =>
    getPrompt(params.name, params.arguments, context()).catch(rethrow),
  );
  server.setRequestHandler("completion/complete", ({ params }) => complete(params, context()).catch(rethrow));
}
