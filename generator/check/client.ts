// The MCP client that the drift check uses, with retries for a rate-limited server.

import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import type { Manifest } from "../../generated/spec-types/manifest.ts";
import { UserError } from "../command.ts";

/** The server under test: deployed, or in this process. */
export interface Target {
  /** The base URL, to which an endpoint's path is appended. */
  base: string;
  fetch(request: Request): Promise<Response>;
}

const MAX_RETRIES = 5;
const MAX_RETRY_AFTER_SECONDS = 120;
const RESPONSE_TIMEOUT_SECONDS = 30;

function parseRetryAfter(response: Response): number {
  const header = response.headers.get("retry-after") ?? "";
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Math.min(Math.max(Number.isNaN(seconds) ? 60 : seconds, 1), MAX_RETRY_AFTER_SECONDS);
}

async function fetchWithRetry(request: Request): Promise<Response> {
  for (let retries = 0; ; retries++) {
    const response = await fetch(request.clone(), { signal: AbortSignal.timeout(RESPONSE_TIMEOUT_SECONDS * 1000) });
    if (response.status !== 429 || retries === MAX_RETRIES) return response;
    await response.body?.cancel();
    const seconds = parseRetryAfter(response);
    console.warn(`The server is limiting requests: waiting ${Math.ceil(seconds)} s.`);
    await sleep(seconds * 1000);
  }
}

/** `url` is the server's origin, or the URL of one of its endpoints. */
export function createRemoteTarget(url: string, { endpoints }: Manifest): Target {
  const parsed = URL.parse(url);
  if (!parsed || !/^https?:$/.test(parsed.protocol)) {
    throw new UserError(`--url: "${url}" is not an http or https URL. Write it like https://host${endpoints[0].path}.`);
  }
  const trimmed = parsed.origin + parsed.pathname.replace(/\/+$/, "");
  const path = endpoints
    .map((endpoint) => endpoint.path)
    .sort((one, other) => other.length - one.length)
    .find((suffix) => trimmed.endsWith(suffix));
  return { base: path ? trimmed.slice(0, -path.length) : trimmed, fetch: fetchWithRetry };
}

/** The timeout covers every retry that `fetchWithRetry` may make. */
export const REQUEST_OPTIONS = {
  timeout: (MAX_RETRIES + 1) * (MAX_RETRY_AFTER_SECONDS + RESPONSE_TIMEOUT_SECONDS) * 1000,
};

/** Opens an MCP session with the endpoint at `path`. */
export async function connect(target: Target, path: string): Promise<Client> {
  const client = new Client({ name: "chatbotnews-drift-check", version: "1.0.0" });
  const transport = new StreamableHTTPClientTransport(new URL(target.base + path), {
    // The SDK would open an SSE stream. The check needs none, and the server limits how many are open.
    fetch: async (url, init) =>
      init?.method === "GET" ? new Response(null, { status: 405 }) : target.fetch(new Request(url, init)),
  });
  await client.connect(transport, REQUEST_OPTIONS);
  return client;
}

/** Follows a paginated list's cursors, and returns all its entries. */
export async function listAllPages<Page extends { nextCursor?: string }, Entry>(
  list: (params: { cursor?: string }, options: typeof REQUEST_OPTIONS) => Promise<Page>,
  getEntries: (page: Page) => Entry[],
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const seen = new Set<string | undefined>();
  for (let cursor: string | undefined; ; ) {
    seen.add(cursor);
    const page = await list({ cursor }, REQUEST_OPTIONS);
    entries.push(...getEntries(page));
    cursor = page.nextCursor;
    if (cursor === undefined) return entries;
    if (seen.has(cursor)) throw new Error(`pagination does not end: the cursor "${cursor}" was returned twice`);
  }
}

/** An error's message and those of its causes, on one line. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const message = error.message.replace(/\s+/g, " ").slice(0, 400);
  return error.cause ? `${message} (${describeError(error.cause)})` : message;
}
