import { limits } from "../../../generated/catalogue.ts";
import type { RegisteredTool } from "../../../generated/registration.ts";
import type { Context } from "../../handlers/context.ts";
import { ArgumentError, NoWireError, OffRosterError } from "../../handlers/errors.ts";
import { type Arguments, parseArguments } from "../arguments/parse-arguments.ts";
import { type ErrorReporter, INTERNAL_ERROR_MESSAGE } from "../errors.ts";
import { fillPage, loadPage, type Output } from "../pagination.ts";

export type ToolResult = {
  content: [{ type: "text"; text: string }];
  structuredContent?: Output;
  isError?: true;
};

/** Room for the JSON-RPC envelope and what the SDK adds to a result. */
const ENVELOPE_CHARS = 1000;

/** Runs a tool. A mistake that the caller can fix comes back as an `isError` result; only §6's roster error is thrown. */
export async function callTool(
  tool: RegisteredTool<Context>,
  sent: Arguments | undefined,
  context: Context,
  reportError: ErrorReporter,
): Promise<ToolResult> {
  try {
    const args = parseArguments(tool, sent, context.clock);
    const { output, text } = await context.retry(async () =>
      fitToBudget(tool, await tool.handler.run(args, context), args),
    );
    tool.output.parse(output);
    return { content: [{ type: "text", text }], structuredContent: output };
  } catch (error) {
    if (error instanceof OffRosterError) throw error;
    const isExpected = error instanceof ArgumentError || error instanceof NoWireError;
    if (!isExpected) reportError(error);
    return { content: [{ type: "text", text: isExpected ? error.message : INTERNAL_ERROR_MESSAGE }], isError: true };
  }
}

/** Cuts a page until the result is within the size limits of the manifest. */
async function fitToBudget(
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
