// Cuts a tool's result to the size limits of the manifest.

import { limits } from "../../generated/catalogue.ts";
import type { RegisteredTool } from "../../generated/registration.ts";
import type { Context } from "../handlers/context.ts";
import { ArgumentError } from "../handlers/errors.ts";
import type { Arguments } from "./arguments/parse-arguments.ts";
import { fillPage, loadPage, type Output } from "./pagination.ts";

/** Room for the JSON-RPC envelope and what the SDK adds to a result. */
const ENVELOPE_CHARS = 1000;

/** Cuts a page until the result is within the size limits of the manifest. */
export async function fitToBudget(
  tool: RegisteredTool<Context>,
  result: Output,
  args: Arguments,
): Promise<{ output: Output; text: string }> {
  const { paged } = tool;
  const page = paged && (await loadPage(tool, result[paged] as unknown[], args));
  const textRoom = limits.result_chars - limits.structured_chars - ENVELOPE_CHARS;
  for (let maxItems = Number.POSITIVE_INFINITY; maxItems >= 1; ) {
    const output = page ? fillPage(result, paged, page, maxItems) : result;
    const text = tool.handler.text(output, args);
    const count = paged ? (output[paged] as unknown[]).length : 0;
    // A page of several items has been measured, and escaping at most doubles the text.
    if (count > 1 && 2 * text.length < textRoom) return { output, text };
    const structured = JSON.stringify(output).length;
    const whole = structured + JSON.stringify(text).length + ENVELOPE_CHARS;
    if (structured < limits.structured_chars && whole < limits.result_chars) return { output, text };
    maxItems = Math.floor(count * 0.9);
  }
  throw new ArgumentError(`The result would be over ${limits.structured_chars} characters. Ask for less.`);
}
