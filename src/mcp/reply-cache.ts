import { LRUCache } from "lru-cache";
import { joinBytes } from "../wire/capped-bytes.ts";
import type { Snapshot } from "../wire/snapshot.ts";
import { isRecord } from "../wire/text.ts";
import type { Use } from "./server.ts";

/** What a reply depended on, beside its request. */
export interface Basis {
  /** Undefined when it did not ask for the wire. */
  readonly snapshot: Snapshot | undefined;
  readonly validUntil: number;
  readonly uses: readonly Use[];
}

export interface CachedReply {
  /** The SDK's bytes up to the id, which it writes last. */
  readonly head: Uint8Array;
  readonly snapshotNumber: number | undefined;
  readonly validUntil: number;
  readonly uses: readonly Use[];
}

/** Replies that the SDK produced, to be sent again under another id. */
export interface ReplyCache {
  get(key: string, now: number): CachedReply | undefined;
  isFrom(reply: CachedReply, snapshot: Snapshot | undefined): boolean;
  /** Whether the key has come before. Keeping a reply costs more than making one, so one-off requests are not kept. */
  isRepeat(key: string): boolean;
  set(key: string, id: unknown, text: string, basis: Basis): void;
}

const LONGEST_KEY = 2000;
const KEYS_REMEMBERED = 2000;
const encoder = new TextEncoder();

/** Holds everything that the SDK looks at, except the id. Undefined for what must not be answered from the cache. */
export function cacheKey(path: string, headers: Headers, message: unknown): string | undefined {
  if (!isRecord(message) || !(typeof message.id === "string" || Number.isSafeInteger(message.id))) return undefined;
  const key = JSON.stringify([
    path,
    headers.get("mcp-protocol-version"),
    headers.get("mcp-method"),
    headers.get("mcp-name"),
    { ...message, id: 0 },
  ]);
  // JSON.stringify writes an overflowing number as null, which is another argument.
  return key.length <= LONGEST_KEY && !(key.includes("null", key.indexOf("{")) && hasInfinity(message))
    ? key
    : undefined;
}

export function replyBytes({ head }: CachedReply, id: unknown): Uint8Array<ArrayBuffer> {
  return joinBytes([head, encoder.encode(tailOf(id))]);
}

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
    isRepeat: (key) => {
      const isKnown = seen.has(key);
      seen.set(key, true);
      return isKnown;
    },
    set: (key, id, text, { snapshot, validUntil, uses }) => {
      const tail = tailOf(id);
      if (!text.endsWith(`,"id":${tail}`)) return;
      if (snapshot && !numbers.has(snapshot)) numbers.set(snapshot, ++lastNumber);
      const head = encoder.encode(text.slice(0, -tail.length));
      replies.set(key, { head, snapshotNumber: snapshot && numbers.get(snapshot), validUntil, uses });
    },
  };
}

function tailOf(id: unknown): string {
  return `${JSON.stringify(id)}}`;
}

function hasInfinity(value: unknown): boolean {
  if (typeof value === "number") return !Number.isFinite(value);
  return typeof value === "object" && value !== null && Object.values(value).some(hasInfinity);
}
