import { isRecord } from "../../lib/text/text.ts";

/** Names for a request, holding everything that the SDK looks at except its id. */
export interface RequestKeys {
  readonly whole: string;
  /** For a tool call: the same without its arguments, which the SDK passes on unread. */
  readonly frame: string | undefined;
  /** The reply's last bytes: the id, which the SDK writes last. */
  readonly tail: string;
}

const LONGEST_KEY = 2000;

/** Undefined for a message that only the SDK may answer. */
export function keysOf(path: string, headers: Headers, message: unknown): RequestKeys | undefined {
  if (!isRecord(message) || !isId(message.id) || hasInfinity(message)) return undefined;
  const { method, params } = message;
  const args = method === "tools/call" && isRecord(params) && isRecord(params.arguments) && params.arguments;
  const envelope = JSON.stringify([
    path,
    headers.get("mcp-protocol-version"),
    headers.get("mcp-method"),
    headers.get("mcp-name"),
    isRecord(params) && withoutOneOffs(params, Boolean(args)),
    { ...message, id: 0, params: isRecord(params) ? undefined : params },
  ]);
  const whole = args ? envelope + JSON.stringify(args) : envelope;
  if (whole.length > LONGEST_KEY) return undefined;
  return { whole, frame: args ? envelope : undefined, tail: `${JSON.stringify(message.id)}}` };
}

/** Clients put a new progress token or trace id into the `_meta` of every call, and no reply depends on them. */
function withoutOneOffs(params: Record<string, unknown>, dropsArguments: boolean): unknown {
  const matters = ([name, value]: [string, unknown]): boolean =>
    name.startsWith("io.modelcontextprotocol/") ||
    !(name === "progressToken" ? isId(value) : typeof value === "string");
  const meta = isRecord(params._meta) ? Object.entries(params._meta).filter(matters) : { other: params._meta };
  return [{ ...params, _meta: undefined, ...(dropsArguments && { arguments: undefined }) }, dropsArguments, meta];
}

function isId(value: unknown): boolean {
  return typeof value === "string" || Number.isSafeInteger(value);
}

/** JSON.stringify would write an overflowing number as null, which is another argument. */
function hasInfinity(value: unknown): boolean {
  if (typeof value === "number") return !Number.isFinite(value);
  return typeof value === "object" && value !== null && Object.values(value).some(hasInfinity);
}
