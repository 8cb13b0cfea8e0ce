// The upper limit on throughput: node:http answering every POST with the body of the last PUT.

import { buffer } from "node:stream/consumers";
import { listenOnLoopback } from "../support/servers.ts";

let reply: Buffer = Buffer.alloc(0);
const base = await listenOnLoopback(
  async (request, response) => {
    if (request.method === "PUT") reply = await buffer(request);
    const send = (): void =>
      void response.writeHead(200, { "content-type": "application/json", "content-length": reply.length }).end(reply);
    if (request.readableEnded) send();
    else request.on("end", send).resume();
  },
  { keepProcessAlive: true },
);
console.log(`Endpoint ${base}/mcp`);
