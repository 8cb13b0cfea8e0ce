import { PassThrough } from "node:stream";
import type { JSONRPCMessage, Transport } from "@modelcontextprotocol/server";
import { StdioServerTransport } from "@modelcontextprotocol/server/stdio";
import { mendMessage } from "../mcp/mending.ts";

/**
 * The SDK's stdio transport, with messages mended as on HTTP. `ended` resolves when the input has ended and every
 * request has its reply; the SDK alone would drop the replies that a pipe's last lines are waiting for.
 */
export function patientStdio(): { transport: Transport; ended: Promise<void> } {
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  const inner = new StdioServerTransport(input, process.stdout);
  const unanswered = new Set<unknown>();
  let hasInputEnded = false;
  let end = (): void => {};
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  const endIfDone = (): void => void (hasInputEnded && unanswered.size === 0 && end());

  const transport: Transport = {
    start: () => inner.start(),
    close: () => inner.close(),
    send: async (message: JSONRPCMessage) => {
      await inner.send(message);
      if (!("method" in message)) unanswered.delete(message.id);
      endIfDone();
    },
  };
  inner.onmessage = (message) => {
    if ("method" in message && "id" in message && message.method !== "subscriptions/listen") unanswered.add(message.id);
    if ("method" in message && message.method === "notifications/cancelled")
      unanswered.delete(message.params?.requestId);
    mendMessage(message);
    transport.onmessage?.(message);
  };
  inner.onerror = (error) => transport.onerror?.(error);
  inner.onclose = () => {
    transport.onclose?.();
    end();
  };
  process.stdin.once("end", () => {
    input.write("\n", () =>
      setImmediate(() => {
        hasInputEnded = true;
        endIfDone();
      }),
    );
  });
  return { transport, ended };
}
