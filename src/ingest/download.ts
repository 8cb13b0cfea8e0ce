// Conditional HTTP GET with a timeout and a size limit.

import { server } from "../../generated/catalogue.ts";
import { readStreamWithLimit } from "../lib/bytes.ts";
import { getErrorMessage, isRecord } from "../lib/text/text.ts";

const USER_AGENT = `chatbotnews-mcp/${server.version} (+${server.guide})`;
export const MAX_DOWNLOAD_BYTES = 16 * 2 ** 20;
const TIMEOUT_MS = 10_000;

/** The dependencies of a download, passed in so that tests can replace them. */
export interface Network {
  readonly fetch: typeof fetch;
  readonly now: () => number;
  readonly timeoutMs?: number;
  /** The host's limit on open connections. A download beyond it waits here, before its timeout starts. */
  readonly maxConnections?: number;
}

/** The If-None-Match and If-Modified-Since headers for the next request. */
export type Validators = Readonly<Record<string, string>>;

export interface Download {
  readonly bytes: Uint8Array;
  /** Where the bytes came from, after any redirects. */
  readonly url: string;
  /** As the Content-Type header declares it. */
  readonly charset: string | undefined;
  readonly validators: Validators;
}

/** An unsuccessful HTTP status. `retryAt` is the time that its Retry-After header gives. */
export class HttpStatusError extends Error {
  readonly status: number;
  readonly retryAt: number | undefined;

  constructor(status: number, retryAt: number | undefined) {
    super(`it answered HTTP ${status}`);
    this.status = status;
    this.retryAt = retryAt;
  }
}

/** Downloads a URL. Returns undefined for 304 Not Modified. Throws an error that names the cause. */
export async function download(
  url: string,
  network: Network,
  { accept, validators = {} }: { accept: string; validators?: Validators },
): Promise<Download | undefined> {
  const timeoutMs = network.timeoutMs ?? TIMEOUT_MS;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), timeoutMs);
  const { fetch: get } = network;
  try {
    const headers = { accept, "user-agent": USER_AGENT, ...validators };
    const response = await get(url, { headers, signal: controller.signal });
    if (response.status === 304 && Object.keys(validators).length > 0) return undefined;
    if (!response.ok) throw new HttpStatusError(response.status, parseRetryAfter(response.headers, network.now()));
    const declaredTooLarge = Number(response.headers.get("content-length")) > MAX_DOWNLOAD_BYTES;
    const bytes = declaredTooLarge
      ? undefined
      : await readStreamWithLimit(response.body, MAX_DOWNLOAD_BYTES, controller.signal);
    if (!bytes) throw new Error(`it is larger than the limit of ${MAX_DOWNLOAD_BYTES / 2 ** 20} MB`);
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1];
    return { bytes, url: response.url || url, charset, validators: toValidators(response.headers) };
  } catch (error) {
    if (controller.signal.aborted) throw new Error(`it timed out: no complete response within ${timeoutMs / 1000} s`);
    if (!(error instanceof TypeError)) throw error;
    // The error's own message can repeat the URL, which may hold a password.
    const cause = isRecord(error.cause)
      ? (error.cause.code ?? getErrorMessage(error.cause))
      : "unusable address or reply";
    throw new Error(`the connection failed (${cause})`);
  } finally {
    clearTimeout(timer);
    // Discards any unread part of the body.
    controller.abort();
  }
}

/** Removes a URL's credentials and query, either of which may be a secret. */
export function redactUrl(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

function toValidators(headers: Headers): Validators {
  const [etag, lastModified] = [headers.get("etag"), headers.get("last-modified")];
  return { ...(etag && { "if-none-match": etag }), ...(lastModified && { "if-modified-since": lastModified }) };
}

function parseRetryAfter(headers: Headers, now: number): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  const time = /^\d+$/.test(value) ? now + Number(value) * 1000 : Date.parse(value);
  return Number.isNaN(time) ? undefined : time;
}
