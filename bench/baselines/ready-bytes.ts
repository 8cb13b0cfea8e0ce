import { buffer } from "node:stream/consumers";
import { serveOnLoopback } from "../loopback.ts";

// The limit: node:http answering every POST with the bytes of the last PUT.
let reply: Buffer = Buffer.alloc(0);
const base = await serveOnLoopback(
  async (request, response) => {
    if (request.method === "PUT") reply = await buffer(request);
    const send = (): void =>
      void response.writeHead(200, { "content-type": "application/json", "content-length": reply.length }).end(reply);
    if (request.readableEnded) send();
    else request.on("end", send).resume();
  },
  { keepsAlive: true },
);
console.log(`Endpoint ${base}/mcp`);
