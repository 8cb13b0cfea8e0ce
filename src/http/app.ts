// The Hono app: its middleware in order, and its routes.

import { Hono } from "hono";
import { endpoints } from "../../generated/catalogue.ts";
import type { Settings } from "../config/settings.ts";
import { NoWireError } from "../handlers/errors.ts";
import { createErrorReporter, type Log } from "../lib/log.ts";
import { createReplyCache } from "../mcp/cache/reply-cache.ts";
import { createEndpoint } from "../mcp/endpoint.ts";
import { INTERNAL_ERROR_MESSAGE } from "../mcp/errors.ts";
import type { LiveWire } from "../storage/snapshot.ts";
import type { UsageRecorder } from "../storage/usage/usage.ts";
import type { HttpEnv, Peer } from "./context.ts";
import { createErrorResponse } from "./error-response.ts";
import { HTTP_LIMITS, type HttpLimits } from "./limits.ts";
import { createClientResolver } from "./middleware/client-ip.ts";
import { checkHost } from "./middleware/host.ts";
import { jsonBody } from "./middleware/json-body.ts";
import { checkOrigin } from "./middleware/origin.ts";
import { createMemoryLimiter, type RateLimiter, rateLimit } from "./middleware/rate-limit.ts";
import { createMcpRoute } from "./routes/mcp.ts";
import { createSiteRoutes } from "./routes/site.ts";
import { createStreamRegistry } from "./sse.ts";

/** The server as a `Request -> Response` function. */
export interface App {
  fetch(request: Request, peer?: Peer): Promise<Response>;
  /** Ends the open event streams, which would otherwise hold up a graceful stop. Clients reconnect. */
  endStreams(): void;
  /** Ends whatever is still open and saves the usage counts. */
  close(): Promise<void>;
}

export interface HttpAppDeps {
  readonly live: LiveWire;
  readonly usage: UsageRecorder;
  readonly now: () => number;
  readonly log: Log;
  /** Turns on Host validation. */
  readonly isOnLoopback?: boolean;
  readonly limiter?: RateLimiter;
  readonly limits?: Partial<HttpLimits>;
}

/** Builds the Hono app. A request passes the Host, Origin, rate and body checks, in that order, before its route. */
export function createHttpApp(settings: Settings, deps: HttpAppDeps): App {
  const { live, usage, now } = deps;
  const limits = { ...HTTP_LIMITS, ...deps.limits };
  const resolveClient = createClientResolver(settings.sharedRange, settings.trustProxy);
  const limiter = deps.limiter ?? createMemoryLimiter(settings, now, limits.clientsTracked);
  const rateLimitDeps = { limiter, resolveClient, rateLimits: settings };
  const streams = createStreamRegistry(limits);
  const reportError = createErrorReporter(deps.log);
  const cache = settings.replyCache > 0 ? createReplyCache(settings.replyCache * 2 ** 20) : undefined;

  const app = new Hono<HttpEnv>({ strict: false });
  if (deps.isOnLoopback) app.use(checkHost(settings.allowHost));

  const mcpEndpoints = Object.values(endpoints).map((path) => {
    const announcesChanges = settings.streams;
    const endpoint = createEndpoint(path, { live, now, record: usage.record, reportError, announcesChanges, cache });
    const offersStream = settings.streams && path === endpoints.main;
    app.all(
      path,
      checkOrigin(settings.allowOrigin),
      rateLimit(rateLimitDeps),
      jsonBody(limits),
      // Each further message of a batch counts as a request.
      rateLimit(rateLimitDeps, { cost: ({ var: { body } }) => (Array.isArray(body) ? body.length - 1 : 0) }),
      createMcpRoute({ endpoint, offersStream, streams, live, limits, resolveClient }),
    );
    return endpoint;
  });

  // Pages have a limit of their own, so that viewing one costs an MCP client nothing. Monitors are never refused.
  app.use(rateLimit(rateLimitDeps, { bucket: "site", cost: (c) => (c.req.path === "/health" ? 0 : 1) }));
  app.route("/", createSiteRoutes(settings, { live, usage, now }));

  app.notFound(() =>
    createErrorResponse(404, `Not found. The MCP endpoint is ${endpoints.main}, and it needs no sign-in.`),
  );
  app.onError((error) => {
    if (error instanceof NoWireError)
      return createErrorResponse(503, error.message, { headers: { "retry-after": "30" } });
    reportError(error);
    return createErrorResponse(500, INTERNAL_ERROR_MESSAGE);
  });

  return {
    fetch: async (request, peer = {}) => app.fetch(request, peer),
    endStreams: streams.closeAll,
    close: async () => {
      streams.closeAll();
      await Promise.all(mcpEndpoints.map((endpoint) => endpoint.close()));
      await usage.flush();
    },
  };
}
