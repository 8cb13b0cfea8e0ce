// Keeps the bytes of replies to repeated requests.

import { LRUCache } from "lru-cache";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { UsageEvent } from "../../storage/usage/usage.ts";

/** What a reply depended on, beside its request. */
export interface CacheDependencies {
  /** Undefined when it did not ask for the wire. */
  readonly snapshot: Snapshot | undefined;
  readonly validUntil: number;
  readonly usageEvents: readonly UsageEvent[];
}

export interface CachedReply extends Omit<CacheDependencies, "snapshot"> {
  /** The reply up to its id. */
  readonly prefix: Uint8Array;
  readonly snapshotNumber: number | undefined;
}

/** An LRU cache of whole replies, as the bytes that the SDK produced. */
export interface ReplyCache {
  get(key: string, now: number): CachedReply | undefined;
  isFrom(reply: CachedReply, snapshot: Snapshot | undefined): boolean;
  set(key: string, prefix: Uint8Array, basis: CacheDependencies): void;
  /** Whether the key has come before. Storing a reply costs more than making one, so one-off requests are not cached. */
  isRepeat(key: string): boolean;
}

const MAX_SEEN_KEYS = 2000;

export function createReplyCache(maxBytes: number): ReplyCache {
  const replies = new LRUCache<string, CachedReply>({
    maxSize: maxBytes,
    sizeCalculation: ({ prefix }, key) => prefix.length + 2 * key.length + 200,
  });
  const seen = new LRUCache<string, true>({ max: MAX_SEEN_KEYS });
  // A reply names its snapshot by number, so that it does not keep a replaced one in memory.
  const numbers = new WeakMap<Snapshot, number>();
  let lastNumber = 0;

  return {
    get: (key, now) => {
      const reply = replies.get(key);
      return reply && now < reply.validUntil ? reply : undefined;
    },
    isFrom: (reply, snapshot) => snapshot !== undefined && numbers.get(snapshot) === reply.snapshotNumber,
    set: (key, prefix, { snapshot, validUntil, usageEvents }) => {
      if (snapshot && !numbers.has(snapshot)) numbers.set(snapshot, ++lastNumber);
      replies.set(key, { prefix, snapshotNumber: snapshot && numbers.get(snapshot), validUntil, usageEvents });
    },
    isRepeat: (key) => {
      const isKnown = seen.has(key);
      seen.set(key, true);
      return isKnown;
    },
  };
}
