import { quote } from "../../lib/text/text.ts";
import { createErrorResponse } from "../error-response.ts";

/** §2.1. */
export const DEFAULT_ORIGINS: readonly string[] = ["https://claude.ai", "https://chatgpt.com"];

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;
const MCP_HEADERS = "accept, content-type, last-event-id, mcp-method, mcp-name, mcp-protocol-version, mcp-session-id";

export function isLoopback(host: string): boolean {
  return host === "::1" || LOOPBACK.test(host);
}

/** A page that rebinds its own name to 127.0.0.1 still sends that name as Host. */
export function refusalOfHost(host: string, allowed: readonly string[]): Response | undefined {
  if (LOOPBACK.test(host) || allowed.includes(host.toLowerCase().replace(/:\d+$/, ""))) return undefined;
  return createErrorResponse(
    403,
    `Host ${quote(host)} is not allowed: this server is bound to loopback. The operator can add it with --allow-host.`,
  );
}

/** The one Origin policy, for preflights and requests alike. A server on loopback also trusts its own pages. */
export function refusalOfOrigin(origin: string, host: string, allowed: readonly string[]): Response | undefined {
  const given = origin.toLowerCase();
  if (allowed.includes(given) || allowed.includes("*")) return undefined;
  const [own, theirs] = [LOOPBACK.exec(host), given.startsWith("http://") && LOOPBACK.exec(given.slice(7))];
  if (own && theirs && own[3] === theirs[3]) return undefined;
  const message = `Origin ${quote(origin)} is not allowed. The operator can add it with --allow-origin.`;
  return createErrorResponse(403, message, { headers: { vary: "Origin" } });
}

export function preflight(request: Request): Response {
  const asked = request.headers.get("access-control-request-headers") ?? "";
  const headers = {
    "access-control-allow-methods": "GET, POST, OPTIONS",
    "access-control-allow-headers": /^[\w, -]{1,1000}$/.test(asked) ? `${MCP_HEADERS}, ${asked}` : MCP_HEADERS,
    "access-control-max-age": "86400",
  };
  return new Response(null, { status: 204, headers });
}

export function withCors(response: Response, origin: string): Response {
  response.headers.set("access-control-allow-origin", origin);
  response.headers.set("access-control-expose-headers", "retry-after, etag, mcp-protocol-version");
  response.headers.set("vary", "Origin");
  return response;
}
