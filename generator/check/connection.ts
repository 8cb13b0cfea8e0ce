import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { Refusal } from "../command.ts";
import type { Manifest } from "../model/manifest.ts";

/** A server to ask: deployed, or in this process. */
export interface Target {
  /** What an endpoint's path is added to. */
  base: string;
  fetch(request: Request): Promise<Response>;
}

const MOST_WAITS = 5;
const LONGEST_WAIT_SECONDS = 120;
const ANSWER_SECONDS = 30;

function secondsToWait(response: Response): number {
  const header = response.headers.get("retry-after") ?? "";
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Math.min(Math.max(Number.isNaN(seconds) ? 60 : seconds, 1), LONGEST_WAIT_SECONDS);
}

async function patientFetch(request: Request): Promise<Response> {
  for (let waits = 0; ; waits++) {
    const response = await fetch(request.clone(), { signal: AbortSignal.timeout(ANSWER_SECONDS * 1000) });
    if (response.status !== 429 || waits === MOST_WAITS) return response;
    await response.body?.cancel();
    const seconds = secondsToWait(response);
    console.warn(`The server is limiting requests: waiting ${Math.ceil(seconds)} s.`);
    await sleep(seconds * 1000);
  }
}

/** `url` is the server's origin, or the address of its first endpoint. */
export function deployedTarget(url: string, { endpoints }: Manifest): Target {
  const parsed = URL.parse(url);
  if (!parsed || !/^https?:$/.test(parsed.protocol)) {
    throw new Refusal(
      `--url: "${url}" is not an http or https address. Write it like https://host${endpoints[0].path}.`,
    );
  }
  const address = parsed.origin + parsed.pathname.replace(/\/+$/, "");
  const path = endpoints
    .map((endpoint) => endpoint.path)
    .sort((one, other) => other.length - one.length)
    .find((end) => address.endsWith(end));
  return { base: path ? address.slice(0, -path.length) : address, fetch: patientFetch };
}

/** Long enough for every wait that `patientFetch` may make. */
export const PATIENCE = { timeout: (MOST_WAITS + 1) * (LONGEST_WAIT_SECONDS + ANSWER_SECONDS) * 1000 };

export async function connect(target: Target, path: string): Promise<Client> {
  const client = new Client({ name: "chatbotnews-drift-check", version: "1.0.0" });
  const transport = new StreamableHTTPClientTransport(new URL(target.base + path), {
    // The client would open an event stream, of which a server allows only a few, and the check needs none.
    fetch: async (url, init) =>
      init?.method === "GET" ? new Response(null, { status: 405 }) : target.fetch(new Request(url, init)),
  });
  await client.connect(transport, PATIENCE);
  return client;
}

/** Every entry of a paged list. */
export async function allPages<Page extends { nextCursor?: string }, Entry>(
  list: (params: { cursor?: string }, options: typeof PATIENCE) => Promise<Page>,
  entriesOf: (page: Page) => Entry[],
): Promise<Entry[]> {
  const entries: Entry[] = [];
  const seen = new Set<string | undefined>();
  for (let cursor: string | undefined; ; ) {
    seen.add(cursor);
    const page = await list({ cursor }, PATIENCE);
    entries.push(...entriesOf(page));
    cursor = page.nextCursor;
    if (cursor === undefined) return entries;
    if (seen.has(cursor)) throw new Error(`a list never ends: it gives the cursor "${cursor}" twice`);
  }
}

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const message = error.message.replace(/\s+/g, " ").slice(0, 400);
  return error.cause ? `${message} (${causeOf(error.cause)})` : message;
}
