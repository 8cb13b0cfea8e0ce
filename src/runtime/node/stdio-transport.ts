// An MCP transport on standard input and output.

import {
  type JSONRPCMessage,
  ProtocolErrorCode,
  parseJSONRPCMessage,
  type Transport,
} from "@modelcontextprotocol/server";
import { isRecord } from "../../lib/text/text.ts";
import { normalizeRequest, tryParseJson } from "../../mcp/arguments/normalize-request.ts";

const MAX_LINE_CHARS = 2 ** 22;

/**
 * One message on each line of standard input and output. Unlike the SDK's transport, it answers a line that it cannot
 * parse, and `ended` waits for the replies to a pipe's last requests.
 */
export function createStdioTransport(): { transport: Transport; ended: Promise<void> } {
  const unanswered = new Set<unknown>();
  let end = (): void => {};
  const ended = new Promise<void>((resolve) => {
    end = resolve;
  });
  const write = (message: unknown): void => void process.stdout.write(`${JSON.stringify(message)}\n`);
  const endIfDone = (): void => void (process.stdin.readableEnded && unanswered.size === 0 && end());

  function handleLine(line: string): void {
    const json = line.length > MAX_LINE_CHARS ? undefined : tryParseJson(line);
    normalizeRequest(json);
    const message = tryParseMessage(json);
    if (!message) {
      write({ jsonrpc: "2.0", id: (isRecord(json) ? json.id : null) ?? null, error: describeBadLine(line, json) });
      return;
    }
    if ("method" in message) {
      if ("id" in message && message.method !== "subscriptions/listen") unanswered.add(message.id);
      if (message.method === "notifications/cancelled") unanswered.delete(message.params?.requestId);
    }
    transport.onmessage?.(message);
  }

  const transport: Transport = {
    start: async () => {
      let rest = "";
      const read = (chunk: string): void => {
        const lines = (rest + chunk).split("\n");
        // Enough of an endless line is kept to tell that it is too long.
        rest = lines.pop()?.slice(0, MAX_LINE_CHARS + 1) ?? "";
        for (const line of lines) if (line.trim()) handleLine(line);
      };
      process.stdin.setEncoding("utf8").on("data", read);
      process.stdin.on("end", () => {
        read("\n");
        endIfDone();
      });
    },
    send: async (message) => {
      write(message);
      if (!("method" in message)) unanswered.delete(message.id);
      endIfDone();
    },
    close: async () => {
      transport.onclose?.();
      end();
    },
  };
  return { transport, ended };
}

function tryParseMessage(json: unknown): JSONRPCMessage | undefined {
  try {
    return parseJSONRPCMessage(json);
  } catch {
    return undefined;
  }
}

function describeBadLine(line: string, json: unknown): { code: number; message: string } {
  const code = ProtocolErrorCode.InvalidRequest;
  if (json === undefined) return { code, message: `The line is too long: the limit is ${MAX_LINE_CHARS} characters.` };
  if (json === line) return { code: ProtocolErrorCode.ParseError, message: "Parse error: the line is not valid JSON." };
  return { code, message: "Send one JSON-RPC 2.0 message on each line. Batches are taken over HTTP only." };
}
