import { isJsonContentType } from "@modelcontextprotocol/server";
import { readStreamWithLimit } from "../../lib/bytes.ts";
import { isRecord } from "../../lib/text/text.ts";
import { createErrorResponse, INVALID_REQUEST, PARSE_ERROR } from "../error-response.ts";
import type { HttpLimits } from "../limits.ts";

export type Body = { readonly json: unknown; readonly refused?: undefined } | { readonly refused: Response };

/** Takes the body if all of it is there already and is within the size, which spares a stream and a timer. */
export type TakeArrivedBody = (mostBytes: number) => string | undefined;

const CLOSE = { headers: { connection: "close" } };

/** A POST's JSON, within the limits on size, time, nesting and batch length. */
export async function readBody(request: Request, limits: HttpLimits, arrived?: TakeArrivedBody): Promise<Body> {
  const type = request.headers.get("content-type");
  if (type !== "application/json" && !isJsonContentType(type)) {
    return { refused: createErrorResponse(415, "Send Content-Type: application/json.") };
  }
  const text = arrived?.(limits.bodyBytes) ?? (await readText(request, limits));
  if (typeof text !== "string") return { refused: text };
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return { refused: createErrorResponse(400, "Parse error: the body is not valid JSON.", { code: PARSE_ERROR }) };
  }
  const problem = problemWith(json, limits);
  return problem ? { refused: createErrorResponse(400, problem, { code: INVALID_REQUEST }) } : { json };
}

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

function problemWith(json: unknown, { nesting, batch }: HttpLimits): string | undefined {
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
