// Fixes requests that clients and models send and that the SDK would refuse.

import { isRecord } from "../../lib/text/text.ts";

/**
 * Fixes, in place: null for `params`, `cursor` or `_meta`; `arguments` that are null or a string of JSON; and prompt
 * arguments that are not strings.
 */
export function normalizeRequest(message: unknown): void {
  if (!isRecord(message)) return;
  if (message.params === null) message.params = undefined;
  const { method, params } = message;
  if (!isRecord(params)) return;
  for (const name of ["cursor", "_meta"]) if (params[name] === null) params[name] = undefined;
  if (method !== "tools/call" && method !== "prompts/get") return;
  if (typeof params.arguments === "string") params.arguments = tryParseJson(params.arguments);
  if (params.arguments === null) params.arguments = undefined;
  if (method !== "prompts/get" || !isRecord(params.arguments)) return;
  const toText = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));
  params.arguments = Object.fromEntries(
    Object.entries(params.arguments).map(([name, value]) => [name, toText(value ?? "")]),
  );
}

export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text.trim() || "null");
  } catch {
    return text;
  }
}
