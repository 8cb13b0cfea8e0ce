// Serves the app on a `node:http` server, and stops it gracefully.

import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { App } from "../../http/app.ts";
import { createErrorResponse } from "../../http/error-response.ts";
import { HTTP_LIMITS } from "../../http/limits.ts";
import { JSON_TYPE } from "../../mcp/endpoint.ts";
import { getErrorCode } from "./files/errors.ts";

/** Longer than a load balancer's usual 60 s, so that it never sends a request down a connection being closed. */
const KEEP_ALIVE_MS = 65_000;
const DRAIN_MS = 5000;
const decoder = new TextDecoder();

const LISTEN_ERRORS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use; choose another with --port",
  EACCES: "permission denied; choose another port with --port",
  EADDRNOTAVAIL: "this machine has no such address; choose another with --host",
  ENOTFOUND: "there is no such host; choose another with --host",
};

export interface HttpServer {
  /** Such as http://127.0.0.1:8787. */
  readonly base: string;
  /** Takes no new connection, lets requests in progress finish, then closes the app. */
  stop(): Promise<void>;
}

export async function listen(app: App, host: string, port: number): Promise<HttpServer> {
  const listener = getRequestListener((request, { outgoing }) => handle(app, request, outgoing as ServerResponse), {
    errorHandler: () => createErrorResponse(400, "The request's address or Host header is malformed."),
  });
  const timeouts = {
    headersTimeout: HTTP_LIMITS.bodySeconds * 1000,
    requestTimeout: 2 * HTTP_LIMITS.bodySeconds * 1000,
    connectionsCheckingInterval: 1000,
  };
  const server = createServer({ ...timeouts, keepAliveTimeout: KEEP_ALIVE_MS }, listener);
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error) => {
      reject(
        new Error(`cannot listen on ${host}:${port}: ${LISTEN_ERRORS[getErrorCode(error) ?? ""] ?? error.message}`),
      );
    });
    server.listen(port, host, resolve);
  });

  const { address, family, port: taken } = server.address() as AddressInfo;
  const shown = address === "0.0.0.0" || address === "::" ? "localhost" : family === "IPv6" ? `[${address}]` : address;
  return {
    base: `http://${shown}:${taken}`,
    stop: async () => {
      const drained = drain(server);
      app.endStreams();
      await drained;
      await app.close();
    },
  };
}

async function handle(app: App, request: Request, outgoing: ServerResponse): Promise<Response> {
  let body: readonly Uint8Array[] | undefined;
  const response = await app.fetch(request, {
    address: outgoing.req.socket.remoteAddress,
    takeArrivedBody: (maxBytes) => takeBufferedBody(outgoing.req, maxBytes),
    sendChunks: (chunks) => {
      body = chunks;
    },
  });
  if (!body) return response;
  writeChunks(outgoing, response, body);
  return RESPONSE_ALREADY_SENT;
}

function takeBufferedBody(incoming: IncomingMessage, maxBytes: number): string | undefined {
  const size = incoming.readableLength;
  if (size === 0 || size > maxBytes || size !== Number(incoming.headers["content-length"])) return undefined;
  const text = decoder.decode(incoming.read());
  // Lets the stream reach its end.
  incoming.resume();
  return text;
}

/** Writes a cached reply with one system call. Joining its chunks would cost more than the rest of the request. */
function writeChunks(outgoing: ServerResponse, response: Response, chunks: readonly Uint8Array[]): void {
  // Only CORS adds headers, and reading a response's headers is slow.
  const isCors = outgoing.req.headers.origin !== undefined;
  const headers = isCors ? Object.fromEntries(response.headers) : { "content-type": JSON_TYPE };
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  outgoing.writeHead(200, { ...headers, "content-length": length }).cork();
  for (const chunk of chunks) outgoing.write(chunk);
  // Replies that are ready in one turn of the event loop leave together, which wakes their readers less often.
  setImmediate(() => outgoing.end());
}

async function drain(server: Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 20);
  const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(idle);
  clearTimeout(deadline);
}
