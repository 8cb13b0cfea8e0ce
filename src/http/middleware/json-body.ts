import { isJsonContentType } from "@modelcontextprotocol/server";
import type { MiddlewareHandler } from "hono";
import { readStreamWithLimit } from "../../lib/bytes.ts";
import { isRecord } from "../../lib/text/text.ts";
import type { HttpEnv } from "../context.ts";
import { createErrorResponse, INVALID_REQUEST, PARSE_ERROR } from "../error-response.ts";
import type { HttpLimits } from "../limits.ts";

const CLOSE = { headers: { connection: "close" } };

/**
 * Parses a POST's JSON into `c.var.body`, within the limits on size, time, nesting and batch length. Hono's `bodyLimit`
 * is not used: it has no time limit, and on Node it opens a stream for every request.
 */
export function jsonBody(limits: HttpLimits): MiddlewareHandler<HttpEnv> {
  return async (c, next) => {
    if (c.req.method !== "POST") return next();
    const type = c.req.header("content-type") ?? null;
    if (type !== "application/json" && !isJsonContentType(type)) {
      return createErrorResponse(415, "Send Content-Type: application/json.");
    }
    // Node buffers a body that came with the headers only after its request event has returned.
    await Promise.resolve();
    const text = c.env.takeArrivedBody?.(limits.bodyBytes) ?? (await readText(c.req.raw, limits));
    if (typeof text !== "string") return text;
    let body: unknown;
    try {
      body = JSON.parse(text);
    } catch {
      return createErrorResponse(400, "Parse error: the body is not valid JSON.", { code: PARSE_ERROR });
    }
    const problem = validateShape(body, limits);
    if (problem) return createErrorResponse(400, problem, { code: INVALID_REQUEST });
    c.set("body", body);
    return next();
  };
}

/** The body, or the error response that explains why it was not read. */
function readText(request: Request, { bodyBytes, bodySeconds }: HttpLimits): Promise<string | Response> | Response {
  const tooLarge = (): Response =>
    createErrorResponse(413, `The body is too large: the limit is ${bodyBytes} bytes.`, CLOSE);
  const declared = Number(request.headers.get("content-length") ?? Number.NaN);
  if (declared > bodyBytes) return tooLarge();

  // A declared length bounds the body, which can then be read the runtime's fast way, without a stream.
  const stop = declared >= 0 ? undefined : new AbortController();
  const reading = stop
    ? readStreamWithLimit(request.body, bodyBytes, stop.signal).then(
        (bytes) => bytes && new TextDecoder().decode(bytes),
      )
    : request.text();
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      resolve(createErrorResponse(408, `The body did not arrive within the limit of ${bodySeconds} seconds.`, CLOSE));
      stop?.abort();
    }, bodySeconds * 1000);
    const settle = (outcome: string | Response): void => {
      clearTimeout(timer);
      resolve(outcome);
    };
    reading.then(
      (text) => settle(text === undefined || text.length > bodyBytes ? tooLarge() : text),
      () => settle(createErrorResponse(400, "The body could not be read to its end.", { code: PARSE_ERROR })),
    );
  });
}

function validateShape(json: unknown, { nesting, batch }: HttpLimits): string | undefined {
  if (isDeeperThan(json, nesting)) return `The JSON is nested too deeply: the limit is ${nesting} levels.`;
  if (!Array.isArray(json)) return undefined;
  if (json.length === 0) return "The batch is empty.";
  if (json.length > batch) return `The batch has ${json.length} messages: the limit is ${batch}.`;
  const ids = json.flatMap((message) =>
    isRecord(message) && "method" in message && "id" in message ? [message.id] : [],
  );
  return new Set(ids).size < ids.length ? "Two requests of the batch have the same id." : undefined;
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(item, levels - 1));
}
