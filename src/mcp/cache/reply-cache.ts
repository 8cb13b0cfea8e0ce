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
  readonly head: Uint8Array;
  readonly snapshotNumber: number | undefined;
}

/** What the SDK wrote around a tool's successful result, up to the id. */
export interface Frame {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** Bytes that the SDK produced, to be sent again: whole replies, and the frames of tool results. */
export interface ReplyCache {
  get(key: string, now: number): CachedReply | undefined;
  isFrom(reply: CachedReply, snapshot: Snapshot | undefined): boolean;
  set(key: string, head: Uint8Array, basis: CacheDependencies): void;
  /** Whether the key has come before. Keeping a reply costs more than making one, so one-off requests are not kept. */
  isRepeat(key: string): boolean;
  readonly frames: Pick<LRUCache<string, Frame>, "get" | "set">;
}

const KEYS_REMEMBERED = 2000;
const FRAMES_KEPT = 500;

export function createReplyCache(maxBytes: number): ReplyCache {
  const replies = new LRUCache<string, CachedReply>({
    maxSize: maxBytes,
    sizeCalculation: ({ head }, key) => head.length + 2 * key.length + 200,
  });
  const seen = new LRUCache<string, true>({ max: KEYS_REMEMBERED });
  // A reply names its snapshot by number, so that it does not keep a replaced one in memory.
  const numbers = new WeakMap<Snapshot, number>();
  let lastNumber = 0;

  return {
    get: (key, now) => {
      const reply = replies.get(key);
      return reply && now < reply.validUntil ? reply : undefined;
    },
    isFrom: (reply, snapshot) => snapshot !== undefined && numbers.get(snapshot) === reply.snapshotNumber,
    set: (key, head, { snapshot, validUntil, usageEvents }) => {
      if (snapshot && !numbers.has(snapshot)) numbers.set(snapshot, ++lastNumber);
      replies.set(key, { head, snapshotNumber: snapshot && numbers.get(snapshot), validUntil, usageEvents });
    },
    isRepeat: (key) => {
      const isKnown = seen.has(key);
      seen.set(key, true);
      return isKnown;
    },
    frames: new LRUCache<string, Frame>({ max: FRAMES_KEPT }),
  };
}
