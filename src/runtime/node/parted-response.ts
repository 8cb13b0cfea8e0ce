import type { ServerResponse } from "node:http";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { JSON_TYPE, type Respond } from "../../mcp/endpoint.ts";

const PARTS = Symbol("parts");
const HEADERS = { "content-type": JSON_TYPE };

type Parted = Response & { [PARTS]?: Parameters<Respond>[0] };

/** A response whose body is held apart for `sendIfParted`. Joining the parts costs more than all else in a cached call. */
export const respondInParts: Respond = (parts) => {
  const response: Parted = new Response(null, { headers: HEADERS });
  response[PARTS] = parts;
  return response;
};

/** Writes a parted response in one system call. Any other is handed back, for the usual way. */
export function sendIfParted(response: Parted, outgoing: ServerResponse): Response {
  const parts = response[PARTS];
  if (!parts) return response;
  // Only CORS adds headers, and asking a response for them is slow.
  const headers = outgoing.req.headers.origin === undefined ? HEADERS : Object.fromEntries(response.headers);
  outgoing
    .writeHead(200, { ...headers, "content-length": parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0) })
    .cork();
  for (const part of parts) outgoing.write(part);
  // Replies that are ready in one turn of the event loop leave together, which wakes their readers less often.
  setImmediate(() => outgoing.end());
  return RESPONSE_ALREADY_SENT;
}
