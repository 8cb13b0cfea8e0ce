// Cuts a tool's result to the size limits of the manifest.

import { limits } from "../../generated/catalogue.ts";
import type { RegisteredTool } from "../../generated/registration.ts";
import type { Context } from "../handlers/context.ts";
import { ArgumentError } from "../handlers/errors.ts";
import { estimateTokens } from "../lib/text/estimate-tokens.ts";
import type { Arguments } from "./arguments/parse-arguments.ts";
import { fillPage, loadPage, type Output } from "./pagination.ts";

/** Room for the JSON-RPC envelope and what the SDK adds to a result. */
const ENVELOPE_CHARS = 1000;

/** Room for the notice about an ignored argument, which is added to the text afterwards. */
const RESERVED_TOKENS = 200;

/** Cuts a page until the result is within the size limits of the manifest. */
export async function fitToBudget(
  tool: RegisteredTool<Context>,
  result: Output,
  args: Arguments,
): Promise<{ output: Output; text: string }> {
  const { paged } = tool;
  const page = paged && (await loadPage(tool, result[paged] as unknown[], args));
  for (let maxItems = Number.POSITIVE_INFINITY; maxItems >= 1; ) {
    const output = page ? fillPage(result, paged, page, maxItems) : result;
    const text = tool.handler.text(output, args);
    const load = measureLoad(JSON.stringify(output), text);
    if (load <= 1) return { output, text };
    const count = paged ? (output[paged] as unknown[]).length : 0;
    maxItems = count > 1 ? Math.max(1, Math.min(count - 1, Math.floor(count / load))) : 0;
  }
  throw new ArgumentError(
    `The result would be over ${limits.structured_chars} characters or ${limits.result_tokens} tokens. Ask for less.`,
  );
}

/** The result's size as a share of the limit that it is nearest to. */
function measureLoad(structured: string, text: string): number {
  const tokenRoom = limits.result_tokens - RESERVED_TOKENS;
  // A UTF-16 code unit is at most three bytes, and a byte is at most one token.
  const isSmall = 3 * (structured.length + text.length) <= tokenRoom;
  return Math.max(
    (structured.length + 1) / limits.structured_chars,
    (structured.length + JSON.stringify(text).length + ENVELOPE_CHARS) / limits.result_chars,
    isSmall ? 0 : (estimateTokens(structured) + estimateTokens(text)) / tokenRoom,
  );
}
