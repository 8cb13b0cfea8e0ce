import { LRUCache } from "lru-cache";
import type { Snapshot } from "../wire/snapshot.ts";
import type { Use } from "./server.ts";

/** What a reply depended on, beside its request. */
export interface Basis {
  /** Undefined when it did not ask for the wire. */
  readonly snapshot: Snapshot | undefined;
  readonly validUntil: number;
  readonly uses: readonly Use[];
}

export interface CachedReply extends Omit<Basis, "snapshot"> {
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
  set(key: string, head: Uint8Array, basis: Basis): void;
  /** Whether the key has come before. Keeping a reply costs more than making one, so one-off requests are not kept. */
  isRepeat(key: string): boolean;
  readonly frames: Pick<LRUCache<string, Frame>, "get" | "set">;
}

const KEYS_REMEMBERED = 2000;
const FRAMES_KEPT = 500;

export function createReplyCache(mostBytes: number): ReplyCache {
  const replies = new LRUCache<string, CachedReply>({
    maxSize: mostBytes,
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
    set: (key, head, { snapshot, validUntil, uses }) => {
      if (snapshot && !numbers.has(snapshot)) numbers.set(snapshot, ++lastNumber);
      replies.set(key, { head, snapshotNumber: snapshot && numbers.get(snapshot), validUntil, uses });
    },
    isRepeat: (key) => {
      const isKnown = seen.has(key);
      seen.set(key, true);
      return isKnown;
    },
    frames: new LRUCache<string, Frame>({ max: FRAMES_KEPT }),
  };
}
