import { limits } from "../../../generated/catalogue.ts";
import type { RegisteredTool } from "../../../generated/registration.ts";
import type { Context } from "../../handlers/context.ts";
import { ArgumentError, NoWireError, OffRosterError } from "../../handlers/errors.ts";
import { type Arguments, parseArguments } from "../arguments/parse-arguments.ts";
import { type ErrorReporter, INTERNAL_ERROR_MESSAGE } from "../errors.ts";
import { type Output, paginate } from "../pagination.ts";
import { isStory } from "../story-json.ts";

export type ToolResult = {
  content: [{ type: "text"; text: string }];
  structuredContent?: Output;
  isError?: true;
};

/** Room for the JSON-RPC envelope and what the SDK adds to a result. */
const ENVELOPE_CHARS = 1000;

const passedItems = new Map<RegisteredTool<Context>, WeakSet<object>>();

/** Runs a tool. Whatever the caller can mend comes back as an `isError` result; only §6's refusal is thrown. */
export async function callTool(
  tool: RegisteredTool<Context>,
  sent: Arguments | undefined,
  context: Context,
  reportError: ErrorReporter,
): Promise<ToolResult> {
  try {
    const args = parseArguments(tool, sent, context.clock);
    const { output, text } = fitToBudget(tool, await tool.handler.run(args, context), args);
    validateOutput(tool, output);
    return { content: [{ type: "text", text }], structuredContent: output };
  } catch (error) {
    if (error instanceof OffRosterError) throw error;
    const isExpected = error instanceof ArgumentError || error instanceof NoWireError;
    if (!isExpected) reportError(error);
    return { content: [{ type: "text", text: isExpected ? error.message : INTERNAL_ERROR_MESSAGE }], isError: true };
  }
}

/** Throws unless the output matches the manifest. A story that has passed in a tool's list is not checked again. */
function validateOutput(tool: RegisteredTool<Context>, output: Output): void {
  const { paged } = tool;
  if (!paged) return void tool.output.parse(output);
  const passed = passedItems.get(tool) ?? new WeakSet<object>();
  const unchecked = (output[paged] as object[]).filter((item) => !passed.has(item));
  tool.output.parse({ ...output, [paged]: unchecked });
  for (const story of unchecked.filter(isStory)) passed.add(story);
  passedItems.set(tool, passed);
}

function fitToBudget(tool: RegisteredTool<Context>, result: Output, args: Arguments): { output: Output; text: string } {
  const { paged } = tool;
  const textRoom = limits.result_chars - limits.structured_chars - ENVELOPE_CHARS;
  for (let maxItems = Number.POSITIVE_INFINITY; maxItems >= 1; ) {
    const output = paged ? paginate(tool, paged, result, args, maxItems) : result;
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
