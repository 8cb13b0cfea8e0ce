// Passes HTTP requests to the SDK, in either era of the protocol.

import {
  createMcpHandler,
  isLegacyRequest,
  WebStandardStreamableHTTPServerTransport,
} from "@modelcontextprotocol/server";
import { isRecord } from "../lib/text/text.ts";
import { createServerFactory, type ServerDeps } from "./server.ts";

/** Stateless Streamable HTTP for one endpoint, for the 2025 and the 2026 revisions of the protocol. */
export interface Transport {
  /** `body` is the request's parsed JSON. */
  handle(request: Request, body: unknown, deps: ServerDeps): Promise<Response>;
  /** Tells 2026 clients that are listening that the list of resources has changed. */
  notifyResourcesChanged(): void;
  close(): Promise<void>;
}

const BOTH_TYPES = "application/json, text/event-stream";

export function createTransport(path: string, announcesChanges: boolean): Transport {
  const createServer = createServerFactory(path, announcesChanges);
  const depsByRequest = new WeakMap<object, ServerDeps>();
  const modern = createMcpHandler(
    ({ requestInfo }) => createServer(depsByRequest.get(requestInfo ?? {}) as ServerDeps),
    {
      legacy: "reject",
    },
  );

  async function handleLegacy(request: Request, body: unknown, deps: ServerDeps): Promise<Response> {
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
    await createServer(deps).connect(transport);
    return transport.handleRequest(withFullAccept(request), { parsedBody: withoutCancellations(body) });
  }

  return {
    handle: async (request, body, deps) => {
      if (await isLegacyRequest(request, body)) return handleLegacy(request, body, deps);
      depsByRequest.set(request, deps);
      return modern.fetch(request, { parsedBody: body });
    },
    notifyResourcesChanged: () => modern.notify.resourcesChanged(),
    close: () => modern.close(),
  };
}

/** The SDK answers 406 unless Accept names both types. Every reply here is JSON, so any client can read it. */
function withFullAccept(request: Request): Request {
  const accept = request.headers.get("accept") ?? "";
  if (accept.includes("application/json") && accept.includes("text/event-stream")) return request;
  const headers = new Headers(request.headers);
  headers.set("accept", BOTH_TYPES);
  return new Request(request.url, { method: request.method, headers });
}

/** A batch that cancels one of its own requests would wait for that reply for ever. */
function withoutCancellations(body: unknown): unknown {
  if (!Array.isArray(body)) return body;
  const rest = body.filter((message) => !isRecord(message) || message.method !== "notifications/cancelled");
  return rest.length ? rest : body;
}
