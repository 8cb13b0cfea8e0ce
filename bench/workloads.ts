import { resourceUris, toolNames } from "../generated/catalogue.ts";
import { randomNumbers, type WireFile } from "./wires.ts";

export const ERAS = ["2025-11-25", "2026-07-28"] as const;
export type Era = (typeof ERAS)[number];

export interface Call {
  readonly method: string;
  readonly params: { readonly name?: string; readonly uri?: string; readonly arguments?: unknown };
}

/** Gives the next call each time it is asked. */
export type Workload = () => Call;

export const searchFor = (query: string): Call => ({
  method: "tools/call",
  params: { name: toolNames.searchWire, arguments: { query } },
});

export const REPEATED: Readonly<Record<string, Workload>> = {
  "tools/list": () => ({ method: "tools/list", params: {} }),
  [resourceUris.today]: () => ({ method: "resources/read", params: { uri: resourceUris.today } }),
  "popular search": () => searchFor("OpenAI"),
};

/** Three words of a real headline. A run of spaces that differs each time keeps the cache from ever answering. */
export function freshSearches(wires: readonly WireFile[]): Workload {
  const headlines = wires.flatMap(({ stories }) =>
    stories.map(({ headline }) => headline.match(/\p{L}{4,}/gu) ?? ["AI"]),
  );
  const random = randomNumbers(2);
  let count = 0;
  return () => {
    const words = headlines[random(headlines.length)] ?? [];
    const unique = (count++).toString(2).replaceAll("0", " ").replaceAll("1", "\t");
    return searchFor([0, 1, 2].map(() => words[random(words.length)]).join(" ") + unique);
  };
}

export function requestOf(
  { method, params }: Call,
  era: Era,
  id: number,
): { headers: Record<string, string>; body: string } {
  const headers = {
    "content-type": "application/json",
    accept: "application/json, text/event-stream",
    "mcp-protocol-version": era,
  };
  if (era === ERAS[0]) return { headers, body: JSON.stringify({ jsonrpc: "2.0", id, method, params }) };
  const name = params.name ?? params.uri;
  const _meta = { "io.modelcontextprotocol/protocolVersion": era, "io.modelcontextprotocol/clientCapabilities": {} };
  return {
    headers: { ...headers, "mcp-method": method, ...(name && { "mcp-name": name }) },
    body: JSON.stringify({ jsonrpc: "2.0", id, method, params: { ...params, _meta } }),
  };
}

export function ask(base: string, call: Call, era: Era = ERAS[0]): Promise<Response> {
  return fetch(`${base}/mcp`, { method: "POST", ...requestOf(call, era, 1) });
}
