import { concatBytes } from "../lib/bytes.ts";
import { normalizeRequest } from "./arguments/normalize-request.ts";
import type { Arguments } from "./arguments/parse-arguments.ts";
import { keysOf, type RequestKeys } from "./cache/cache-key.ts";
import type { Frame, ReplyCache } from "./cache/reply-cache.ts";
import { createRequestScope, type RequestScope, type RequestScopeDeps } from "./cache/request-scope.ts";
import { frameOf, resultBytes } from "./framing.ts";
import { callTool } from "./methods/tools.ts";
import { registry } from "./registry.ts";
import { createTransport } from "./transport.ts";

/** Makes a 200 response of JSON that is given in parts. A host that can send them without joining them brings its own. */
export type Respond = (parts: readonly (Uint8Array | string)[]) => Response;

export interface EndpointOptions extends RequestScopeDeps {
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
  new Response(concatBytes(parts.map((part) => (typeof part === "string" ? encoder.encode(part) : part))), {
    headers: { "content-type": JSON_TYPE },
  });

/**
 * One MCP endpoint. The SDK answers whatever it has not seen. A request that it has answered gets the same bytes
 * again, and a tool call that differs only in its arguments gets a new result in the SDK's frame.
 */
export function createEndpoint(path: string, options: EndpointOptions): Endpoint {
  const { live, now, cache, announcesChanges, respond = respondJoined } = options;
  const transport = createTransport(path, announcesChanges);
  const stopAnnouncing = announcesChanges ? live.onChange(transport.notifyResourcesChanged) : undefined;

  async function answerCached(
    request: Request,
    body: unknown,
    keys: RequestKeys,
    cache: ReplyCache,
  ): Promise<Response> {
    const reply = (head: readonly Uint8Array[]): Response => respond([...head, keys.tail]);
    const kept = cache.get(keys.whole, now());
    if (kept && (kept.snapshotNumber === undefined || cache.isFrom(kept, await live.snapshot()))) {
      for (const use of kept.usageEvents) options.record(use);
      return reply([kept.head]);
    }

    const exchange = createRequestScope(options);
    const frame = keys.frame ? cache.frames.get(keys.frame) : undefined;
    const framed = frame && (await callInFrame(frame, body, exchange));
    if (framed) {
      const basis = exchange.getDependencies();
      if (basis !== undefined && cache.isRepeat(keys.whole)) cache.set(keys.whole, concatBytes(framed), basis);
      return reply(framed);
    }

    const response = await transport.handle(request, body, exchange);
    const basis = exchange.getDependencies();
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
      for (const message of Array.isArray(body) ? body : [body]) normalizeRequest(message);
      const keys = cache && keysOf(path, request.headers, body);
      return keys
        ? answerCached(request, body, keys, cache)
        : transport.handle(request, body, createRequestScope(options));
    },
    close: () => {
      stopAnnouncing?.();
      return transport.close();
    },
  };
}

/** Undefined unless the call succeeds: the SDK is left to word, count and log every failure. */
async function callInFrame(frame: Frame, body: unknown, exchange: RequestScope): Promise<Uint8Array[] | undefined> {
  // A frame is only ever found for the shape of request that it was learnt from.
  const { name, arguments: args } = (body as { params: { name: string; arguments: Arguments } }).params;
  const tool = registry.tools.find(({ definition }) => definition.name === name);
  const result = tool && (await callTool(tool, args, exchange.context(), () => {}).catch(() => undefined));
  if (!result || result.isError) return undefined;
  exchange.record({ name, ok: true });
  return [frame.before, ...resultBytes(result), frame.after];
}
