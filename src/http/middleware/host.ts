import type { MiddlewareHandler } from "hono";
import { quote } from "../../lib/text/text.ts";
import type { HttpContext, HttpEnv } from "../context.ts";
import { createErrorResponse } from "../error-response.ts";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

/** Stops DNS rebinding: a page that points its own name at 127.0.0.1 still sends that name as Host. */
export function checkHost(allowedHosts: readonly string[]): MiddlewareHandler<HttpEnv> {
  return async (c, next) => {
    const host = getHost(c);
    if (LOOPBACK.test(host) || allowedHosts.includes(host.toLowerCase().replace(/:\d+$/, ""))) return next();
    const message = `Host ${quote(host)} is not allowed: this server is bound to loopback. The operator can add it with --allow-host.`;
    return createErrorResponse(403, message);
  };
}

export function getHost(c: HttpContext): string {
  return c.req.header("host") ?? new URL(c.req.url).host;
}

export function isLoopback(host: string): boolean {
  return host === "::1" || LOOPBACK.test(host);
}
