// Derives a request's key in the reply cache.

import { isRecord } from "../../lib/text/text.ts";

/** Identifies a request in the reply cache. */
export interface CacheKey {
  /** Everything in the request that the SDK looks at, except its id. */
  readonly key: string;
  /** The end of the reply: the request's id, which the SDK writes last. */
  readonly suffix: string;
}

const MAX_KEY_CHARS = 2000;

/** Returns undefined for a message whose reply must not be cached. */
export function toCacheKey(path: string, headers: Headers, message: unknown): CacheKey | undefined {
  if (!isRecord(message) || !isId(message.id) || hasInfinity(message)) return undefined;
  const { params } = message;
  const key = JSON.stringify([
    path,
    headers.get("mcp-protocol-version"),
    headers.get("mcp-method"),
    headers.get("mcp-name"),
    isRecord(params) && omitTracingMeta(params),
    { ...message, id: 0, params: isRecord(params) ? undefined : params },
  ]);
  return key.length > MAX_KEY_CHARS ? undefined : { key, suffix: `${JSON.stringify(message.id)}}` };
}

/** Clients put a new progress token or trace id into the `_meta` of every call, and no reply depends on them. */
function omitTracingMeta(params: Record<string, unknown>): unknown {
  const affectsReply = ([name, value]: [string, unknown]): boolean =>
    name.startsWith("io.modelcontextprotocol/") ||
    !(name === "progressToken" ? isId(value) : typeof value === "string");
  const meta = isRecord(params._meta) ? Object.entries(params._meta).filter(affectsReply) : { other: params._meta };
  return [{ ...params, _meta: undefined }, meta];
}

function isId(value: unknown): boolean {
  return typeof value === "string" || Number.isSafeInteger(value);
}

/** JSON.stringify would write an overflowing number as null, which is another argument. */
function hasInfinity(value: unknown): boolean {
  if (typeof value === "number") return !Number.isFinite(value);
  return typeof value === "object" && value !== null && Object.values(value).some(hasInfinity);
}
