// The rate limit on Workers: in the isolate's memory, and through Cloudflare's binding.

import { HTTP_LIMITS } from "../../http/limits.ts";
import {
  createMemoryLimiter,
  type RateLimiter,
  type RateLimits,
  selectLimit,
} from "../../http/middleware/rate-limit.ts";
import type { Bindings } from "./bindings.ts";

/** The binding does not say when its minute ends. */
const WHOLE_MINUTE = 60;

/** Counts exactly within the isolate, and roughly across a location's isolates where a binding has that limit. */
export function createBindingLimiter(bindings: Bindings, rateLimits: RateLimits, now: () => number): RateLimiter {
  const local = createMemoryLimiter(rateLimits, now, HTTP_LIMITS.clientsTracked);
  return async (client, count) => {
    const wait = await local(client, count);
    const binding = bindings[`RATE_LIMIT_${selectLimit(client, rateLimits)}`];
    if (wait > 0 || !binding) return wait;
    const spend = (): Promise<RateLimitOutcome> => binding.limit({ key: client.key }).catch(() => ({ success: true }));
    const outcomes = await Promise.all(Array.from({ length: count }, spend));
    return outcomes.every(({ success }) => success) ? 0 : WHOLE_MINUTE;
  };
}
