import {
  createMcpHandler,
  isLegacyRequest,
  WebStandardStreamableHTTPServerTransport,
} from "@modelcontextprotocol/server";
import { isRecord } from "../wire/text.ts";
import { type Surroundings, serverFactory } from "./server.ts";

/** Stateless Streamable HTTP for one endpoint, in both eras of the protocol. */
export interface Transport {
  /** `body` is the request's parsed JSON. */
  answer(request: Request, body: unknown, surroundings: Surroundings): Promise<Response>;
  /** Tells 2026 clients that are listening that the list of resources has changed. */
  announce(): void;
  close(): Promise<void>;
}

const BOTH_TYPES = "application/json, text/event-stream";

export function createTransport(path: string, announcesChanges: boolean): Transport {
  const createServer = serverFactory(path, announcesChanges);
  const surroundingsOf = new WeakMap<object, Surroundings>();
  const modern = createMcpHandler(
    ({ requestInfo }) => createServer(surroundingsOf.get(requestInfo ?? {}) as Surroundings),
    {
      legacy: "reject",
    },
  );

  async function answerLegacy(request: Request, body: unknown, surroundings: Surroundings): Promise<Response> {
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true });
    await createServer(surroundings).connect(transport);
    return transport.handleRequest(acceptingBoth(request), { parsedBody: withoutCancellations(body) });
  }

  return {
    answer: async (request, body, surroundings) => {
      if (await isLegacyRequest(request, body)) return answerLegacy(request, body, surroundings);
      surroundingsOf.set(request, surroundings);
      return modern.fetch(request, { parsedBody: body });
    },
    announce: () => modern.notify.resourcesChanged(),
    close: () => modern.close(),
  };
}

/** The SDK answers 406 unless Accept names both types. Every reply here is JSON, so any client can read it. */
function acceptingBoth(request: Request): Request {
  const accept = request.headers.get("accept") ?? "";
  if (accept.includes("application/json") && accept.includes("text/event-stream")) return request;
  const headers = new Headers(request.headers);
  headers.set("accept", BOTH_TYPES);
  return new Request(request.url, { method: request.method, headers });
}

/** A batch that cancels one of its own requests would wait for that reply for ever. */
function withoutCancellations(body: unknown): unknown {
  if (!Array.isArray(body)) return body;
  const rest = body.filter((message) => !isRecord(message) || message.method !== "notifications/cancelled");
  return rest.length ? rest : body;
}
