// The MCP requests that the benchmark sends.

import { resourceUris, toolNames } from "../../generated/catalogue.ts";
import { createSeededRandom, type WireFile } from "./wires.ts";

export const PROTOCOL_VERSIONS = ["2025-11-25", "2026-07-28"] as const;
export type ProtocolVersion = (typeof PROTOCOL_VERSIONS)[number];

export interface Call {
  readonly method: string;
  readonly params: { readonly name?: string; readonly uri?: string; readonly arguments?: unknown };
}

/** Returns the next call to send. */
export type Workload = () => Call;

export const buildSearchCall = (query: string): Call => ({
  method: "tools/call",
  params: { name: toolNames.searchWire, arguments: { query } },
});

/** Workloads that send the same call every time, which the reply cache can answer. */
export const REPEATED_WORKLOADS: Readonly<Record<string, Workload>> = {
  "tools/list": () => ({ method: "tools/list", params: {} }),
  [resourceUris.today]: () => ({ method: "resources/read", params: { uri: resourceUris.today } }),
  "popular search": () => buildSearchCall("OpenAI"),
};

/** Searches for three words of a headline. Trailing whitespace that is unique to each call defeats the reply cache. */
export function createUniqueSearches(wires: readonly WireFile[]): Workload {
  const headlines = wires.flatMap(({ stories }) =>
    stories.map(({ headline }) => headline.match(/\p{L}{4,}/gu) ?? ["AI"]),
  );
  const random = createSeededRandom(2);
  let count = 0;
  return () => {
    const words = headlines[random(headlines.length)] ?? [];
    const uniqueSuffix = (count++).toString(2).replaceAll("0", " ").replaceAll("1", "\t");
    return buildSearchCall([0, 1, 2].map(() => words[random(words.length)]).join(" ") + uniqueSuffix);
  };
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
