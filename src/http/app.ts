import { endpoints } from "../../generated/catalogue.ts";
import type { Settings } from "../config/settings.ts";
import { createErrorReporter, type Log } from "../lib/log.ts";
import { createReplyCache } from "../mcp/cache/reply-cache.ts";
import { createEndpoint, type Endpoint, type Respond } from "../mcp/endpoint.ts";
import { INTERNAL_ERROR_MESSAGE } from "../mcp/errors.ts";
import type { LiveWire } from "../storage/snapshot.ts";
import type { UsageRecorder } from "../storage/usage/usage.ts";
import { createErrorResponse } from "./error-response.ts";
import { HTTP_LIMITS, type HttpLimits } from "./limits.ts";
import { type Client, createClientResolver, HOSTED_RANGES } from "./middleware/client-ip.ts";
import { readBody, type TakeArrivedBody } from "./middleware/json-body.ts";
import { DEFAULT_ORIGINS, preflight, refusalOfHost, refusalOfOrigin, withCors } from "./middleware/origin.ts";
import { createMemoryLimiter, type RateLimiter, tooManyRequests } from "./middleware/rate-limit.ts";
import { createSite } from "./routes/site.ts";
import { createNotificationStream, createStreamRegistry } from "./sse.ts";

/** What the host knows about a request's sender. */
export interface Peer {
  /** The address of the socket, or the one that the platform vouches for. Callers without one share an allowance. */
  readonly address?: string | undefined;
  readonly takeArrivedBody?: TakeArrivedBody;
}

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
  readonly respond?: Respond;
  readonly limits?: Partial<HttpLimits>;
}

/** Host, then Origin, then the rate limit, then the route. The reply cache sits behind all three. */
export function createHttpApp(settings: Settings, parts: HttpAppDeps): App {
  const { live, usage, now, respond } = parts;
  const limits = { ...HTTP_LIMITS, ...parts.limits };
  const origins = [...DEFAULT_ORIGINS, ...settings.allowOrigin];
  const callerOf = createClientResolver([...HOSTED_RANGES, ...settings.sharedRange], settings.trustProxy);
  const limiter = parts.limiter ?? createMemoryLimiter(settings, now, limits.callersTracked);
  const streams = createStreamRegistry(limits);
  const reportError = createErrorReporter(parts.log);
  const cache = settings.replyCache > 0 ? createReplyCache(settings.replyCache * 2 ** 20) : undefined;
  const shared = { live, now, record: usage.record, reportError, announcesChanges: settings.streams, cache, respond };
  const mcp = new Map<string, Endpoint>(Object.values(endpoints).map((path) => [path, createEndpoint(path, shared)]));
  const proofs = { "openai-apps-challenge": settings.openaiChallenge, "mcp-registry-auth": settings.registryAuth };
  const site = createSite({ live, usage, now, publicUrl: settings.publicUrl, proofs });

  async function overLimit(caller: Client, count: number): Promise<Response | undefined> {
    const wait = await limiter(caller, count);
    return wait > 0 ? tooManyRequests(wait, caller, settings) : undefined;
  }

  async function answerMcp(request: Request, peer: Peer, path: string, endpoint: Endpoint): Promise<Response> {
    if (request.method === "OPTIONS") return preflight(request);
    const caller = (): Client => callerOf(peer.address, request.headers);
    // Awaited even with the limit off: in that moment Node parses a body that came with the headers.
    const refused = await (settings.rateLimit > 0 && overLimit(caller(), 1));
    if (refused) return refused;

    if (request.method !== "POST") {
      const offersStream = settings.streams && path === endpoints.main;
      if (offersStream && request.method === "GET" && /text\/event-stream/i.test(request.headers.get("accept") ?? "")) {
        return streams.register(createNotificationStream(live, limits.heartbeatSeconds), caller());
      }
      const message = `Send JSON-RPC by POST${offersStream ? ", or GET with Accept: text/event-stream" : ""}.`;
      return createErrorResponse(405, message, {
        headers: { allow: offersStream ? "GET, POST, OPTIONS" : "POST, OPTIONS" },
      });
    }

    const body = await readBody(request, limits, peer.takeArrivedBody);
    if (body.refused) return body.refused;
    const further = Array.isArray(body.json) ? body.json.length - 1 : 0;
    const batchRefused = further > 0 && settings.rateLimit > 0 && (await overLimit(caller(), further));
    if (batchRefused) return batchRefused;
    const response = await endpoint.answer(request, body.json);
    return request.headers.get("mcp-method") === "subscriptions/listen" && response.ok
      ? streams.register(response, caller())
      : response;
  }

  /** Pages have an allowance of their own, so that looking at one costs a client nothing. Monitors are never refused. */
  async function answerSite(request: Request, peer: Peer, path: string): Promise<Response> {
    if (settings.rateLimit === 0 || path === "/health") return site.fetch(request);
    const caller = callerOf(peer.address, request.headers);
    return (await overLimit({ ...caller, key: `site ${caller.key}` }, 1)) ?? site.fetch(request);
  }

  async function answer(request: Request, peer: Peer): Promise<Response> {
    const [, urlHost = "", path = ""] = /^\w+:\/\/([^/]*)([^?#]*)/.exec(request.url) ?? [];
    const host = request.headers.get("host") ?? urlHost;
    const wrongHost = parts.isOnLoopback && refusalOfHost(host, settings.allowHost);
    if (wrongHost) return wrongHost;

    const route = path.endsWith("/") ? path.slice(0, -1) : path;
    const endpoint = mcp.get(route);
    if (!endpoint) return answerSite(request, peer, route);
    const origin = request.headers.get("origin");
    if (origin === null) return answerMcp(request, peer, route, endpoint);
    return refusalOfOrigin(origin, host, origins) ?? withCors(await answerMcp(request, peer, route, endpoint), origin);
  }

  return {
    fetch: (request, peer = {}) =>
      answer(request, peer).catch((error) => {
        reportError(error);
        return createErrorResponse(500, INTERNAL_ERROR_MESSAGE);
      }),
    endStreams: streams.closeAll,
    close: async () => {
      streams.closeAll();
      await Promise.all([...mcp.values()].map((endpoint) => endpoint.close()));
      await usage.flush();
    },
  };
}
