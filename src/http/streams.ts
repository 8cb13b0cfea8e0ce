import type { Caller } from "./callers.ts";
import type { EdgeLimits } from "./limits.ts";
import { refusal } from "./refusal.ts";

/** Holds every event stream, of either era, to the caps on lifetime and number. */
export interface Streams {
  admit(response: Response, caller: Caller): Response;
  closeAll(): void;
}

export function createStreams({ streams, streamsPerCaller, streamSeconds }: EdgeLimits): Streams {
  const open = new Map<() => void, string>();

  function admit(response: Response, caller: Caller): Response {
    const reader = response.body?.getReader();
    if (!reader) return response;
    const stopSource = (): void => void reader.cancel().catch(() => undefined);
    const own = [...open.values()].filter((key) => key === caller.key).length;
    if (open.size >= streams || (own >= streamsPerCaller && !caller.isShared)) {
      stopSource();
      const message = `Too many open streams: the limit is ${streamsPerCaller} for each address and ${streams} in all.`;
      return refusal(429, message, { headers: { "retry-after": "60" } });
    }

    // Cancelling the source ends the pending read, which closes the stream below.
    const end = (): void => {
      clearTimeout(lifetime);
      open.delete(end);
      stopSource();
    };
    const lifetime = setTimeout(end, streamSeconds * 1000);
    open.set(end, caller.key);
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
    admit,
    closeAll: () => {
      for (const end of open.keys()) end();
    },
  };
}
