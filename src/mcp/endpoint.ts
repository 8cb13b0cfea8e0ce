import { joinBytes } from "../wire/capped-bytes.ts";
import type { Arguments } from "./arguments.ts";
import { beginExchange, type Exchange, type ExchangeParts } from "./exchange.ts";
import { frameOf, resultBytes } from "./framing.ts";
import { mendMessage } from "./mending.ts";
import { registry } from "./registry.ts";
import type { Frame, ReplyCache } from "./reply-cache.ts";
import { keysOf, type RequestKeys } from "./request-keys.ts";
import { callTool } from "./tools.ts";
import { createTransport } from "./transport.ts";

/** Makes a 200 response of JSON that is given in parts. A host that can send them without joining them brings its own. */
export type Respond = (parts: readonly (Uint8Array | string)[]) => Response;

export interface EndpointOptions extends ExchangeParts {
  readonly announcesChanges: boolean;
  readonly cache: ReplyCache | undefined;
  readonly respond?: Respond | undefined;
}

export interface Endpoint {
  /** Answers a POST whose guards have passed. `body` is its parsed JSON. */
  answer(request: Request, body: unknown): Promise<Response>;
  close(): Promise<void>;
}

export const JSON_TYPE = "application/json";

const encoder = new TextEncoder();
const respondJoined: Respond = (parts) =>
  new Response(joinBytes(parts.map((part) => (typeof part === "string" ? encoder.encode(part) : part))), {
    headers: { "content-type": JSON_TYPE },
  });

/**
 * One MCP endpoint. The SDK answers whatever it has not seen. A request that it has answered gets the same bytes
 * again, and a tool call that differs only in its arguments gets a new result in the SDK's frame.
 */
export function createEndpoint(path: string, options: EndpointOptions): Endpoint {
  const { live, now, cache, announcesChanges, respond = respondJoined } = options;
  const transport = createTransport(path, announcesChanges);
  const stopAnnouncing = announcesChanges ? live.onChange(transport.announce) : undefined;

  async function answerCached(
    request: Request,
    body: unknown,
    keys: RequestKeys,
    cache: ReplyCache,
  ): Promise<Response> {
    const reply = (head: readonly Uint8Array[]): Response => respond([...head, keys.tail]);
    const kept = cache.get(keys.whole, now());
    if (kept && (kept.snapshotNumber === undefined || cache.isFrom(kept, await live.snapshot()))) {
      for (const use of kept.uses) options.record(use);
      return reply([kept.head]);
    }

    const exchange = beginExchange(options);
    const frame = keys.frame ? cache.frames.get(keys.frame) : undefined;
    const framed = frame && (await callInFrame(frame, body, exchange));
    if (framed) {
      const basis = exchange.basis();
      if (basis !== undefined && cache.isRepeat(keys.whole)) cache.set(keys.whole, joinBytes(framed), basis);
      return reply(framed);
    }

    const response = await transport.answer(request, body, exchange);
    const basis = exchange.basis();
    const keeps = basis !== undefined && cache.isRepeat(keys.whole);
    const learnsFrame = keys.frame !== undefined && !frame && cache.isRepeat(keys.frame);
    if (!(keeps || learnsFrame) || response.status !== 200 || response.headers.get("content-type") !== JSON_TYPE)
      return response;
    const text = await response.text();
    const bytes = encoder.encode(text);
    if (text.endsWith(`,"id":${keys.tail}`)) {
      if (keeps) cache.set(keys.whole, bytes.subarray(0, -encoder.encode(keys.tail).length), basis);
      if (learnsFrame) cache.frames.set(keys.frame, frameOf(text, keys.tail));
    }
    return respond([bytes]);
  }

  return {
    answer: (request, body) => {
      for (const message of Array.isArray(body) ? body : [body]) mendMessage(message);
      const keys = cache && keysOf(path, request.headers, body);
      return keys ? answerCached(request, body, keys, cache) : transport.answer(request, body, beginExchange(options));
    },
    close: () => {
      stopAnnouncing?.();
      return transport.close();
    },
  };
}

/** Undefined unless the call succeeds: the SDK is left to word, count and log every failure. */
async function callInFrame(frame: Frame, body: unknown, exchange: Exchange): Promise<Uint8Array[] | undefined> {
  // A frame is only ever found for the shape of request that it was learnt from.
  const { name, arguments: args } = (body as { params: { name: string; arguments: Arguments } }).params;
  const tool = registry.tools.find(({ definition }) => definition.name === name);
  const result = tool && (await callTool(tool, args, exchange.context(), () => {}).catch(() => undefined));
  if (!result || result.isError) return undefined;
  exchange.record({ name, ok: true });
  return [frame.before, ...resultBytes(result), frame.after];
}
