// The MCP requests that the benchmark sends.

import { resourceUris, toolNames } from "../../generated/catalogue.ts";
import { createSeededRandom, type WireFile } from "./wires.ts";

export const PROTOCOL_VERSIONS = ["2025-11-25", "2026-07-28"] as const;
export type ProtocolVersion = (typeof PROTOCOL_VERSIONS)[number];

const MAX_QUERY_ATTEMPTS = 200;

export interface Call {
  readonly method: string;
  readonly params: { readonly name?: string; readonly uri?: string; readonly arguments?: unknown };
}

/** Returns the next call to send. */
export type Workload = () => Call;

export const buildSearchCall = (query: string, since?: string): Call => ({
  method: "tools/call",
  params: { name: toolNames.searchWire, arguments: { query, since } },
});

/** Workloads that send the same call every time, which the reply cache can answer. */
export const REPEATED_WORKLOADS: Readonly<Record<string, Workload>> = {
  "tools/list": () => ({ method: "tools/list", params: {} }),
  [resourceUris.today]: () => ({ method: "resources/read", params: { uri: resourceUris.today } }),
  "popular search": () => buildSearchCall("OpenAI"),
};

/** Returns three different words of a headline at each call, and never the same three twice, in any order or case. */
export function createUniqueQueries(wires: readonly WireFile[]): () => string {
  const headlines = [...new Set(wires.flatMap(({ stories }) => stories.map(({ headline }) => headline)))]
    .map((headline) => [...new Set(headline.toLowerCase().match(/\p{L}{4,}/gu))])
    .filter((words) => words.length >= 3);
  const random = createSeededRandom(2);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)] as Item;
  const used = new Set<string>();
  return () => {
    for (let attempt = 0; attempt < MAX_QUERY_ATTEMPTS; attempt++) {
      const headline = pick(headlines);
      // A long run on a small wire uses up the headlines' own combinations, and then takes a word from another.
      const words = [
        pick(headline),
        pick(headline),
        pick(attempt < MAX_QUERY_ATTEMPTS / 10 ? headline : pick(headlines)),
      ];
      const key = words.toSorted().join(" ");
      if (new Set(words).size < 3 || used.has(key)) continue;
      used.add(key);
      return words.join(" ");
    }
    throw new Error("The wire has too few headlines for this many different searches.");
  };
}

/** Searches that differ in their words, so that no cache can answer them. */
export function createUniqueSearches(wires: readonly WireFile[]): Workload {
  const nextQuery = createUniqueQueries(wires);
  return () => buildSearchCall(nextQuery());
}

/** Builds the HTTP headers and JSON-RPC body of a call, as that protocol version requires. */
export function buildRequest(
  { method, params }: Call,
  version: ProtocolVersion,
  id: number,
): { headers: Record<string, string>; body: string } {
  const headers = {
    "content-type": "application/json",
    accept: "application/json, text/event-stream",
    "mcp-protocol-version": version,
  };
  if (version === PROTOCOL_VERSIONS[0])
    return { headers, body: JSON.stringify({ jsonrpc: "2.0", id, method, params }) };
  const name = params.name ?? params.uri;
  const _meta = {
    "io.modelcontextprotocol/protocolVersion": version,
    "io.modelcontextprotocol/clientCapabilities": {},
  };
  return {
    headers: { ...headers, "mcp-method": method, ...(name && { "mcp-name": name }) },
    body: JSON.stringify({ jsonrpc: "2.0", id, method, params: { ...params, _meta } }),
  };
}

/** Sends one call with `fetch`. */
export function sendCall(base: string, call: Call, version: ProtocolVersion = PROTOCOL_VERSIONS[0]): Promise<Response> {
  return fetch(`${base}/mcp`, { method: "POST", ...buildRequest(call, version, 1) });
}
