import { createContext } from "../handlers/context.ts";
import { clockAt } from "../wire/clock.ts";
import type { LiveWire, Snapshot } from "../wire/snapshot.ts";
import type { ReportFault } from "./errors.ts";
import { mendMessage } from "./mending.ts";
import { type Basis, cacheKey, type ReplyCache, replyBytes } from "./reply-cache.ts";
import type { Surroundings, Use } from "./server.ts";
import { createTransport } from "./transport.ts";

export interface EndpointOptions {
  readonly live: LiveWire;
  readonly now: () => number;
  readonly record: (use: Use) => void;
  readonly reportFault: ReportFault;
  readonly announcesChanges: boolean;
  readonly cache: ReplyCache | undefined;
}

export interface Endpoint {
  /** Answers a POST whose guards have passed. `body` is its parsed JSON. */
  answer(request: Request, body: unknown): Promise<Response>;
  close(): Promise<void>;
}

const AS_JSON = { headers: { "content-type": "application/json" } };

/** One MCP endpoint: the SDK, behind a cache of what it answered before. */
export function createEndpoint(path: string, options: EndpointOptions): Endpoint {
  const { live, now, cache, announcesChanges } = options;
  const transport = createTransport(path, announcesChanges);
  const stopAnnouncing = announcesChanges ? live.onChange(transport.announce) : undefined;

  async function answer(request: Request, body: unknown): Promise<Response> {
    const key = cache && cacheKey(path, request.headers, body);
    const id = key && (body as { id: unknown }).id;
    const kept = key && cache.get(key, now());
    if (kept && (kept.snapshotNumber === undefined || cache.isFrom(kept, await live.snapshot()))) {
      for (const use of kept.uses) options.record(use);
      return new Response(replyBytes(kept, id), AS_JSON);
    }

    for (const message of Array.isArray(body) ? body : [body]) mendMessage(message);
    const { surroundings, basis } = watched(options);
    const response = await transport.answer(request, body, surroundings);
    const dependsOn = basis();
    if (!key || !dependsOn || response.status !== 200 || !cache.isRepeat(key)) return response;
    if (response.headers.get("content-type") !== AS_JSON.headers["content-type"]) return response;
    const text = await response.text();
    cache.set(key, id, text, dependsOn);
    return new Response(text, AS_JSON);
  }

  return {
    answer,
    close: () => {
      stopAnnouncing?.();
      return transport.close();
    },
  };
}

/** The surroundings of one request, and what its reply came to depend on: undefined if it must not be kept. */
function watched({ live, now, record, reportFault }: EndpointOptions): {
  surroundings: Surroundings;
  basis: () => Basis | undefined;
} {
  const time = now();
  const clock = clockAt(time);
  const uses: Use[] = [];
  let snapshot: Snapshot | undefined;
  let isKeepable = true;
  const take = async (): Promise<Snapshot | undefined> => {
    snapshot = await live.snapshot();
    isKeepable &&= snapshot !== undefined;
    return snapshot;
  };
  const context = createContext({ snapshot: take, refreshState: live.refreshState }, clock);
  return {
    surroundings: {
      context: () => context,
      record: (use) => {
        uses.push(use);
        record(use);
      },
      reportFault: (error) => {
        isKeepable = false;
        reportFault(error);
      },
    },
    basis: () =>
      isKeepable && clock.validUntil() > time ? { snapshot, validUntil: clock.validUntil(), uses } : undefined,
  };
}
