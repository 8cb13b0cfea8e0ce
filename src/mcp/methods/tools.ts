// Answers tools/call.

import type { RegisteredTool } from "../../../generated/registration.ts";
import type { Context } from "../../handlers/context.ts";
import { ArgumentError, NoWireError, OffRosterError } from "../../handlers/errors.ts";
import { type Arguments, parseArguments } from "../arguments/parse-arguments.ts";
import { type ErrorReporter, INTERNAL_ERROR_MESSAGE } from "../errors.ts";
import type { Output } from "../pagination.ts";
import { fitToBudget } from "../result-budget.ts";

export type ToolResult = {
  content: [{ type: "text"; text: string }];
  structuredContent?: Output;
  isError?: true;
};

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
      fitToBudget(tool, addNotice(tool, await tool.handler.run(args, context), notice), args),
    );
    validateOutput(tool, output);
    return { content: [{ type: "text", text: appendNotice(text, notice) }], structuredContent: output };
  } catch (error) {
    if (error instanceof OffRosterError) throw error;
    const isExpected = error instanceof ArgumentError || error instanceof NoWireError;
    if (!isExpected) reportError(error);
    return { content: [{ type: "text", text: isExpected ? error.message : INTERNAL_ERROR_MESSAGE }], isError: true };
  }
}

function validateOutput(tool: RegisteredTool<Context>, output: Output): void {
  const [issue] = tool.output.safeParse(output).error?.issues ?? [];
  if (!issue) return;
  const { name } = tool.definition;
  throw new Error(
    `The result of ${name} does not match its output schema at ${issue.path.join(".")}: ${issue.message}`,
  );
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
