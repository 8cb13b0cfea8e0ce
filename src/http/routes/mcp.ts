import type { Handler } from "hono";
import { concatBytes } from "../../lib/bytes.ts";
import { type Endpoint, JSON_TYPE } from "../../mcp/endpoint.ts";
import type { LiveWire } from "../../storage/snapshot.ts";
import type { HttpEnv } from "../context.ts";
import { createErrorResponse } from "../error-response.ts";
import type { HttpLimits } from "../limits.ts";
import type { ClientResolver } from "../middleware/client-ip.ts";
import { createNotificationStream, type StreamRegistry } from "../sse.ts";

export interface McpRouteDeps {
  readonly endpoint: Endpoint;
  /** Whether a GET may open an event stream. */
  readonly offersStream: boolean;
  readonly streams: StreamRegistry;
  readonly live: LiveWire;
  readonly limits: HttpLimits;
  readonly resolveClient: ClientResolver;
}

/** The route of one MCP endpoint: JSON-RPC by POST, and an event stream by GET. */
export function createMcpRoute({
  endpoint,
  offersStream,
  streams,
  live,
  limits,
  resolveClient,
}: McpRouteDeps): Handler<HttpEnv> {
  return async (c) => {
    if (c.req.method === "POST") {
      const response = await endpoint.handle(c.req.raw, c.get("body"));
      if (Array.isArray(response)) {
        c.env.sendChunks?.(response);
        return new Response(c.env.sendChunks ? null : concatBytes(response), {
          headers: { "content-type": JSON_TYPE },
        });
      }
      const isStream = c.req.header("mcp-method") === "subscriptions/listen" && response.ok;
      return isStream ? streams.register(response, resolveClient(c)) : response;
    }
    if (offersStream && c.req.method === "GET" && /text\/event-stream/i.test(c.req.header("accept") ?? "")) {
      return streams.register(createNotificationStream(live, limits.heartbeatSeconds), resolveClient(c));
    }
    const message = `Send JSON-RPC by POST${offersStream ? ", or GET with Accept: text/event-stream" : ""}.`;
    const allow = offersStream ? "GET, POST, OPTIONS" : "POST, OPTIONS";
    return createErrorResponse(405, message, { headers: { allow } });
  };
}
