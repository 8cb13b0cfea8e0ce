import { server } from "../../generated/catalogue.ts";
import { readStreamWithLimit } from "../lib/bytes.ts";
import { getErrorMessage, isRecord } from "../lib/text/text.ts";

const USER_AGENT = `chatbotnews-mcp/${server.version} (+${server.guide})`;
export const MAX_DOWNLOAD_BYTES = 16 * 2 ** 20;
const TIMEOUT_MS = 10_000;

/** What a download needs from its surroundings. */
export interface Network {
  readonly fetch: typeof fetch;
  readonly now: () => number;
  readonly timeoutMs?: number;
}

/** Request headers that make the next download conditional. */
export type Validators = Readonly<Record<string, string>>;

export interface Download {
  readonly bytes: Uint8Array;
  /** As the Content-Type header declares it. */
  readonly charset: string | undefined;
  readonly validators: Validators;
}

/** A server's refusal, with the time before which it asked not to be tried again. */
export class HttpStatusError extends Error {
  readonly status: number;
  readonly retryAt: number | undefined;

  constructor(status: number, retryAt: number | undefined) {
    super(`it answered HTTP ${status}`);
    this.status = status;
    this.retryAt = retryAt;
  }
}

/** One GET under a time-out and a size cap. Undefined means unchanged since `validators`. Errors name the cause. */
export async function download(
  url: string,
  network: Network,
  { accept, validators = {} }: { accept: string; validators?: Validators },
): Promise<Download | undefined> {
  const timeoutMs = network.timeoutMs ?? TIMEOUT_MS;
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), timeoutMs);
  const { fetch: get } = network;
  try {
    const headers = { accept, "user-agent": USER_AGENT, ...validators };
    const response = await get(url, { headers, signal: stop.signal });
    if (response.status === 304 && Object.keys(validators).length > 0) return undefined;
    if (!response.ok) throw new HttpStatusError(response.status, parseRetryAfter(response.headers, network.now()));
    const declaredTooLarge = Number(response.headers.get("content-length")) > MAX_DOWNLOAD_BYTES;
    const bytes = declaredTooLarge
      ? undefined
      : await readStreamWithLimit(response.body, MAX_DOWNLOAD_BYTES, stop.signal);
    if (!bytes) throw new Error(`it is larger than the limit of ${MAX_DOWNLOAD_BYTES / 2 ** 20} MB`);
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1];
    return { bytes, charset, validators: toValidators(response.headers) };
  } catch (error) {
    if (stop.signal.aborted) throw new Error(`it timed out: no whole answer within ${timeoutMs / 1000} s`);
    if (!(error instanceof TypeError)) throw error;
    // The message of a refused address repeats the address, which may hold a password.
    const cause = isRecord(error.cause)
      ? (error.cause.code ?? getErrorMessage(error.cause))
      : "unusable address or reply";
    throw new Error(`the connection failed (${cause})`);
  } finally {
    clearTimeout(timer);
    // Drops whatever of the body was not read.
    stop.abort();
  }
}

/** An address without its credentials and query, either of which may be a secret. */
export function redactUrl(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

function toValidators(headers: Headers): Validators {
  const [tag, modified] = [headers.get("etag"), headers.get("last-modified")];
  return { ...(tag && { "if-none-match": tag }), ...(modified && { "if-modified-since": modified }) };
}

function parseRetryAfter(headers: Headers, now: number): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  const time = /^\d+$/.test(value) ? now + Number(value) * 1000 : Date.parse(value);
  return Number.isNaN(time) ? undefined : time;
}
