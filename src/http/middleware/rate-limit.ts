import { LRUCache } from "lru-cache";
import { createErrorResponse } from "../error-response.ts";
import type { Client } from "./client-ip.ts";

const MINUTE_MS = 60_000;

/** Spends some of a caller's allowance. Gives 0, or the seconds to wait when there is not enough left. */
export type RateLimiter = (caller: Client, count: number) => number | Promise<number>;

export interface RateLimits {
  readonly rateLimit: number;
  readonly sharedRateLimit: number;
}

/** Counts in this process, in minutes that start with a caller's first request. The least recent caller is forgotten. */
export function createMemoryLimiter(rateLimits: RateLimits, now: () => number, callersTracked: number): RateLimiter {
  const minutes = new LRUCache<string, { endsAt: number; spent: number }>({
    maxSize: callersTracked,
    sizeCalculation: () => 1,
  });
  return ({ key, isShared }, count) => {
    const time = now();
    let minute = minutes.get(key);
    if (!minute || time >= minute.endsAt) {
      minute = { endsAt: time + MINUTE_MS, spent: 0 };
      minutes.set(key, minute);
    }
    if (minute.spent + count > selectLimit(isShared, rateLimits)) return Math.ceil((minute.endsAt - time) / 1000);
    minute.spent += count;
    return 0;
  };
}

export function tooManyRequests(seconds: number, { isShared }: Client, rateLimits: RateLimits): Response {
  const message = `Too many requests: the limit is ${selectLimit(isShared, rateLimits)} a minute. Try again in ${seconds} s.`;
  return createErrorResponse(429, message, { headers: { "retry-after": String(seconds) } });
}

export function selectLimit(isShared: boolean, { rateLimit, sharedRateLimit }: RateLimits): number {
  return isShared ? Math.max(sharedRateLimit, rateLimit) : rateLimit;
}
