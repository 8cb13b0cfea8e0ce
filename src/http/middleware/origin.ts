import type { MiddlewareHandler } from "hono";
import { cors } from "hono/cors";
import { quote } from "../../lib/text/text.ts";
import type { HttpEnv } from "../context.ts";
import { createErrorResponse } from "../error-response.ts";
import { getHost, isLoopback } from "./host.ts";

/** §2.1. */
const DEFAULT_ORIGINS = ["https://claude.ai", "https://chatgpt.com"];
const MCP_HEADERS = [
  "accept",
  "content-type",
  "last-event-id",
  "mcp-method",
  "mcp-name",
  "mcp-protocol-version",
  "mcp-session-id",
];

/** One Origin policy for preflights and requests alike: 403 for an origin that is not allowed, CORS for one that is. */
export function checkOrigin(extraOrigins: readonly string[]): MiddlewareHandler<HttpEnv> {
  const allowed = [...DEFAULT_ORIGINS, ...extraOrigins];
  return async (c, next) => {
    const origin = c.req.header("origin");
    if (origin === undefined && c.req.method !== "OPTIONS") return next();
    if (origin !== undefined && !isAllowed(origin.toLowerCase(), getHost(c), allowed)) {
      const message = `Origin ${quote(origin)} is not allowed. The operator can add it with --allow-origin.`;
      return createErrorResponse(403, message, { headers: { vary: "Origin" } });
    }
    const requested = /^[\w, -]{1,1000}$/.exec(c.req.header("access-control-request-headers") ?? "") ?? [];
    return cors({
      origin: () => origin,
      allowMethods: ["GET", "POST", "OPTIONS"],
      allowHeaders: [...MCP_HEADERS, ...requested],
      exposeHeaders: ["retry-after", "etag", "mcp-protocol-version"],
      maxAge: 86_400,
    })(c, next);
  };
}

/** A server on loopback also trusts its own pages. */
function isAllowed(origin: string, host: string, allowed: readonly string[]): boolean {
  if (allowed.includes(origin) || allowed.includes("*")) return true;
  const originHost = origin.startsWith("http://") ? origin.slice("http://".length) : "";
  const getPort = (name: string): string | undefined => /:\d+$/.exec(name)?.[0];
  return isLoopback(host) && isLoopback(originHost) && getPort(host) === getPort(originHost);
}
