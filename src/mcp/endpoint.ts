// One MCP endpoint: the reply cache in front of the transport.

import { normalizeRequest } from "./arguments/normalize-request.ts";
import { type CacheKey, toCacheKey } from "./cache/cache-key.ts";
import type { ReplyCache } from "./cache/reply-cache.ts";
import { createRequestScope, type RequestScopeDeps } from "./cache/request-scope.ts";
import { createTransport } from "./transport.ts";

/** The body of a 200 reply from the cache. It is left in chunks, because a host may send them without copying. */
export type JsonChunks = Uint8Array[];

/** One MCP endpoint, such as /mcp. */
export interface Endpoint {
  /** Answers a POST that has passed the HTTP checks. `body` is its parsed JSON. */
  handle(request: Request, body: unknown): Promise<Response | JsonChunks>;
  close(): Promise<void>;
}

export interface EndpointDeps extends RequestScopeDeps {
  readonly announcesChanges: boolean;
  readonly cache: ReplyCache | undefined;
}

export const JSON_TYPE = "application/json";
const encoder = new TextEncoder();

/** Puts the reply cache in front of the SDK: a request that has been answered before gets the same reply again. */
export function createEndpoint(path: string, deps: EndpointDeps): Endpoint {
  const { live, now, cache, announcesChanges } = deps;
  const transport = createTransport(path, announcesChanges);
  const stopAnnouncing = announcesChanges ? live.onChange(transport.notifyResourcesChanged) : undefined;

  async function handleWithCache(
    request: Request,
    body: unknown,
    { key, suffix }: CacheKey,
    cache: ReplyCache,
  ): Promise<Response | JsonChunks> {
    const cached = cache.get(key, now());
    if (cached && (cached.snapshotNumber === undefined || cache.isFrom(cached, await live.snapshot()))) {
      for (const event of cached.usageEvents) deps.record(event);
      return [cached.prefix, encoder.encode(suffix)];
    }

    const scope = createRequestScope(deps);
    const response = await transport.handle(request, body, scope);
    const dependencies = scope.getDependencies();
    const isJson = response.status === 200 && response.headers.get("content-type") === JSON_TYPE;
    if (!dependencies || !isJson || !cache.isRepeat(key)) return response;
    const text = await response.text();
    if (text.endsWith(`,"id":${suffix}`)) cache.set(key, encoder.encode(text.slice(0, -suffix.length)), dependencies);
    return new Response(text, { headers: { "content-type": JSON_TYPE } });
  }

  return {
    handle: (request, body) => {
      for (const message of Array.isArray(body) ? body : [body]) normalizeRequest(message);
      const key = cache && toCacheKey(path, request.headers, body);
      return key
        ? handleWithCache(request, body, key, cache)
        : transport.handle(request, body, createRequestScope(deps));
    },
    close: () => {
      stopAnnouncing?.();
      return transport.close();
    },
  };
}
