import { Client as Client2, StreamableHTTPClientTransport as Transport2 } from "@modelcontextprotocol/client";
import { Client as Client1 } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport as Transport1 } from "@modelcontextprotocol/sdk/client/streamableHttp.js";

const INFO = { name: "test", version: "1" };

async function connected(client, transport) {
  await client.connect(transport);
  return client;
}

/** The official clients, by name. Each takes an address and, for an app without a socket, a `fetch`. */
export const CLIENTS = {
  "SDK 1.x": (url, fetch) => connected(new Client1(INFO), new Transport1(new URL(url), { fetch })),
  "SDK 2.x on 2025-11-25": (url, fetch) => connected(new Client2(INFO), new Transport2(new URL(url), { fetch })),
  "SDK 2.x on 2026-07-28": (url, fetch) =>
    connected(new Client2(INFO, { versionNegotiation: { mode: "auto" } }), new Transport2(new URL(url), { fetch })),
};
