// Answers prompts/get.

import type { GetPromptResult } from "@modelcontextprotocol/server";
import type { Context } from "../../handlers/context.ts";
import { type Arguments, parseArguments } from "../arguments/parse-arguments.ts";
import { createUnknownNameError } from "../errors.ts";
import { registry } from "./registry.ts";

export async function getPrompt(name: string, sent: Arguments | undefined, context: Context): Promise<GetPromptResult> {
  const prompt = registry.prompts.find(({ definition }) => definition.name === name);
  if (!prompt)
    throw createUnknownNameError(
      "prompt",
      name,
      registry.prompts.map(({ definition }) => definition.name),
    );
  const { args, notice } = parseArguments(prompt, sent, context.clock);
  const rendered = await context.retry(() => prompt.handler.render(args, context));
  const text = notice ? `${rendered}\n\n${notice}` : rendered;
  return { description: prompt.definition.description, messages: [{ role: "user", content: { type: "text", text } }] };
}
