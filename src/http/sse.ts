// The server-sent event streams that announce a new wire.

import type { LiveWire } from "../storage/snapshot.ts";
import { createErrorResponse } from "./error-response.ts";
import type { HttpLimits } from "./limits.ts";
import type { Client } from "./middleware/client-ip.ts";

/** Tracks the open server-sent event streams, and limits their number and lifetime. */
export interface StreamRegistry {
  register(response: Response, client: Client): Response;
  closeAll(): void;
}

export function createStreamRegistry({ streams, streamsPerClient, streamSeconds }: HttpLimits): StreamRegistry {
  const open = new Map<() => void, string>();

  function register(response: Response, client: Client): Response {
    const reader = response.body?.getReader();
    if (!reader) return response;
    const stopSource = (): void => void reader.cancel().catch(() => undefined);
    const own = [...open.values()].filter((key) => key === client.key).length;
    if (open.size >= streams || (own >= streamsPerClient && !client.isShared)) {
      stopSource();
      const message = `Too many open streams: the limit is ${streamsPerClient} for each address and ${streams} in all.`;
      return createErrorResponse(429, message, { headers: { "retry-after": "60" } });
    }

    // Cancelling the source ends the pending read, which closes the stream below.
    const end = (): void => {
      clearTimeout(lifetime);
      open.delete(end);
      stopSource();
    };
    const lifetime = setTimeout(end, streamSeconds * 1000);
    open.set(end, client.key);
    let isCancelled = false;
    const body = new ReadableStream<Uint8Array>({
      async pull(controller) {
        const { done, value } = await reader.read();
        if (isCancelled) return;
        if (!done) return controller.enqueue(value);
        end();
        controller.close();
      },
      cancel() {
        isCancelled = true;
        end();
      },
    });
    return new Response(body, { status: response.status, headers: response.headers });
  }

  return {
    register,
    closeAll: () => {
      for (const end of open.keys()) end();
    },
  };
}

const LIST_CHANGED = `event: message\ndata: ${JSON.stringify({ jsonrpc: "2.0", method: "notifications/resources/list_changed" })}\n\n`;

/** The event stream of a GET (§2.1): a notification whenever the wire changes, and heartbeats in between. */
export function createNotificationStream(live: LiveWire, heartbeatSeconds: number): Response {
  let stop = (): void => {};
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      const send = (frame: string): void => controller.enqueue(new TextEncoder().encode(frame));
      const heartbeat = setInterval(() => send(": heartbeat\n\n"), heartbeatSeconds * 1000);
      const stopListening = live.onChange(() => send(LIST_CHANGED));
      stop = () => {
        clearInterval(heartbeat);
        stopListening();
      };
      send(": open\n\n");
    },
    cancel: () => stop(),
  });
  const headers = {
    "content-type": "text/event-stream",
    "cache-control": "no-cache, no-transform",
    "x-accel-buffering": "no",
  };
  return new Response(body, { headers });
}
