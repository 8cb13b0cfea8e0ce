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
    const { args, notice } = parseArguments(tool, sent, context.clock);
    const { output, text } = await context.retry(async () =>
      fitToBudget(tool, addNotice(tool, await tool.handler.run(args, context), notice), args, notice),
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

/** Adds the notice to the structured result, if the tool's output has `notices`. */
function addNotice({ definition }: RegisteredTool<Context>, result: Output, notice: string | undefined): Output {
  if (!notice || definition.outputSchema.properties.notices?.type !== "array") return result;
  return { ...result, notices: [...((result.notices as string[] | undefined) ?? []), notice] };
}

/** Adds the notice to the text, unless the handler has rendered it with its own, as prose or as JSON. */
function appendNotice(text: string, notice: string | undefined): string {
  return !notice || text.includes(notice) || text.includes(JSON.stringify(notice)) ? text : `${text}\n\n${notice}`;
}

/** Cuts a page until the result is within the size limits of the manifest. */
async function fitToBudget(
  tool: RegisteredTool<Context>,
  result: Output,
  args: Arguments,
  notice: string | undefined,
): Promise<{ output: Output; text: string }> {
  const { paged } = tool;
  const page = paged && (await loadPage(tool, result[paged] as unknown[], args));
  const textRoom = limits.result_chars - limits.structured_chars - ENVELOPE_CHARS;
  for (let maxItems = Number.POSITIVE_INFINITY; maxItems >= 1; ) {
    const output = page ? fillPage(result, paged, page, maxItems) : result;
    const text = appendNotice(tool.handler.text(output, args), notice);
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
