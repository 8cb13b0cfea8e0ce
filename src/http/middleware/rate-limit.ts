import type { MiddlewareHandler } from "hono";
import { LRUCache } from "lru-cache";
import type { Settings } from "../../config/settings.ts";
import type { HttpContext, HttpEnv } from "../context.ts";
import { createErrorResponse } from "../error-response.ts";
import type { Client, ClientResolver } from "./client-ip.ts";

const WINDOW_MS = 60_000;

/** Counts requests against a client's limit. Returns 0, or the seconds to wait when the limit is reached. */
export type RateLimiter = (client: Client, count: number) => number | Promise<number>;

export type RateLimits = Pick<Settings, "rateLimit" | "sharedRateLimit">;

interface RateLimitDeps {
  readonly limiter: RateLimiter;
  readonly resolveClient: ClientResolver;
  readonly rateLimits: RateLimits;
}

interface RateLimitOptions {
  /** Names a count that is kept apart from the client's main one. */
  readonly bucket?: string;
  /** How many requests this one counts as. */
  readonly cost?: (c: HttpContext) => number;
}

/** Answers 429 with `Retry-After` once a client is over its limit (§2.3). */
export function rateLimit(
  { limiter, resolveClient, rateLimits }: RateLimitDeps,
  { bucket, cost = () => 1 }: RateLimitOptions = {},
): MiddlewareHandler<HttpEnv> {
  return async (c, next) => {
    const count = rateLimits.rateLimit === 0 ? 0 : cost(c);
    if (count === 0) return next();
    const client = resolveClient(c);
    const seconds = await limiter(bucket ? { ...client, key: `${bucket} ${client.key}` } : client, count);
    if (seconds === 0) return next();
    const message = `Too many requests: the limit is ${selectLimit(client, rateLimits)} a minute. Try again in ${seconds} s.`;
    return createErrorResponse(429, message, { headers: { "retry-after": String(seconds) } });
  };
}

/** A fixed-window limiter in this process. A client's window starts with its first request. */
export function createMemoryLimiter(rateLimits: RateLimits, now: () => number, maxClients: number): RateLimiter {
  // `maxSize` rather than `max`, which would allocate every slot at the start.
  const windows = new LRUCache<string, { endsAt: number; count: number }>({
    maxSize: maxClients,
    sizeCalculation: () => 1,
  });
  return (client, count) => {
    const time = now();
    let window = windows.get(client.key);
    if (!window || time >= window.endsAt) {
      window = { endsAt: time + WINDOW_MS, count: 0 };
      windows.set(client.key, window);
    }
    if (window.count + count > selectLimit(client, rateLimits)) return Math.ceil((window.endsAt - time) / 1000);
    window.count += count;
    return 0;
  };
}

/** The requests a minute that a client may make. */
export function selectLimit({ isShared }: Client, { rateLimit, sharedRateLimit }: RateLimits): number {
  return isShared ? Math.max(sharedRateLimit, rateLimit) : rateLimit;
}
