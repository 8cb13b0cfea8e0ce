import type { LiveWire } from "../wire/snapshot.ts";

const LIST_CHANGED = `event: message\ndata: ${JSON.stringify({ jsonrpc: "2.0", method: "notifications/resources/list_changed" })}\n\n`;

/** The event stream of a GET (§2.1): a notification whenever the wire changes, and heartbeats in between. */
export function announcements(live: LiveWire, heartbeatSeconds: number): Response {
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
