import { endpoints } from "../../generated/catalogue.ts";
import { createEndpoint, type Endpoint, type Respond } from "../mcp/endpoint.ts";
import { FAULT_MESSAGE } from "../mcp/errors.ts";
import { createReplyCache } from "../mcp/reply-cache.ts";
import { faultReporter, type Log } from "../wire/log.ts";
import type { LiveWire } from "../wire/snapshot.ts";
import { announcements } from "./announcements.ts";
import { readBody, type TakeArrivedBody } from "./body.ts";
import { type Caller, callerFinder, HOSTED_RANGES } from "./callers.ts";
import { EDGE_LIMITS, type EdgeLimits } from "./limits.ts";
import { DEFAULT_ORIGINS, preflight, refusalOfHost, refusalOfOrigin, withCors } from "./origins.ts";
import { memoryLimiter, type RateLimiter, tooManyRequests } from "./rate-limit.ts";
import { refusal } from "./refusal.ts";
import type { EdgeSettings } from "./settings.ts";
import { createSite } from "./site.ts";
import { createStreams } from "./streams.ts";
import type { Usage } from "./usage.ts";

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

export interface EdgeParts {
  readonly live: LiveWire;
  readonly usage: Usage;
  readonly now: () => number;
  readonly log: Log;
  /** Turns on Host validation. */
  readonly isOnLoopback?: boolean;
  readonly limiter?: RateLimiter;
  readonly respond?: Respond;
  readonly limits?: Partial<EdgeLimits>;
}

/** Host, then Origin, then the rate limit, then the route. The reply cache sits behind all three. */
export function createEdge(settings: EdgeSettings, parts: EdgeParts): App {
  const { live, usage, now, respond } = parts;
  const limits = { ...EDGE_LIMITS, ...parts.limits };
  const origins = [...DEFAULT_ORIGINS, ...settings.allowOrigin];
  const callerOf = callerFinder([...HOSTED_RANGES, ...settings.sharedRange], settings.trustProxy);
  const limiter = parts.limiter ?? memoryLimiter(settings, now, limits.callersTracked);
  const streams = createStreams(limits);
  const reportFault = faultReporter(parts.log);
  const cache = settings.replyCache > 0 ? createReplyCache(settings.replyCache * 2 ** 20) : undefined;
  const shared = { live, now, record: usage.record, reportFault, announcesChanges: settings.streams, cache, respond };
  const mcp = new Map<string, Endpoint>(Object.values(endpoints).map((path) => [path, createEndpoint(path, shared)]));
  const proofs = { "openai-apps-challenge": settings.openaiChallenge, "mcp-registry-auth": settings.registryAuth };
  const site = createSite({ live, usage, now, publicUrl: settings.publicUrl, proofs });

  async function overLimit(caller: Caller, count: number): Promise<Response | undefined> {
    const wait = await limiter(caller, count);
    return wait > 0 ? tooManyRequests(wait, caller, settings) : undefined;
  }

  async function answerMcp(request: Request, peer: Peer, path: string, endpoint: Endpoint): Promise<Response> {
    if (request.method === "OPTIONS") return preflight(request);
    const caller = (): Caller => callerOf(peer.address, request.headers);
    // Awaited even with the limit off: in that moment Node parses a body that came with the headers.
    const refused = await (settings.rateLimit > 0 && overLimit(caller(), 1));
    if (refused) return refused;

    if (request.method !== "POST") {
      const offersStream = settings.streams && path === endpoints.main;
      if (offersStream && request.method === "GET" && /text\/event-stream/i.test(request.headers.get("accept") ?? "")) {
        return streams.admit(announcements(live, limits.heartbeatSeconds), caller());
      }
      const message = `Send JSON-RPC by POST${offersStream ? ", or GET with Accept: text/event-stream" : ""}.`;
      return refusal(405, message, { headers: { allow: offersStream ? "GET, POST, OPTIONS" : "POST, OPTIONS" } });
    }

    const body = await readBody(request, limits, peer.takeArrivedBody);
    if (body.refused) return body.refused;
    const further = Array.isArray(body.json) ? body.json.length - 1 : 0;
    const batchRefused = further > 0 && settings.rateLimit > 0 && (await overLimit(caller(), further));
    if (batchRefused) return batchRefused;
    const response = await endpoint.answer(request, body.json);
    return request.headers.get("mcp-method") === "subscriptions/listen" && response.ok
      ? streams.admit(response, caller())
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
        reportFault(error);
        return refusal(500, FAULT_MESSAGE);
      }),
    endStreams: streams.closeAll,
    close: async () => {
      streams.closeAll();
      await Promise.all([...mcp.values()].map((endpoint) => endpoint.close()));
      await usage.flush();
    },
  };
}
