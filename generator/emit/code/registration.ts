// Emits generated/registration.ts, which joins each definition to its zod schemas and its handler.

import { StructureKind } from "ts-morph";
import type { EntryModel, Model, ToolModel } from "../../model/model.ts";
import { getDefinitionName } from "./definitions.ts";
import {
  declareImport,
  type FileContents,
  MANIFEST_PATH,
  printBlock,
  printDocComment,
  printGeneratedModule,
  printLiteral,
} from "./typescript.ts";

const TYPES = `
export type { Argument } from "./definitions.ts";

export interface RegisteredTool<Context> extends Described<ToolDefinition> {
  /** The path of the endpoint that serves it. */
  readonly endpoint: string;
  /** The name of the output array that the server paginates. */
  readonly paged?: string;
  readonly input: ZodType;
  readonly output: ZodType;
  readonly handler: ToolHandler<Context, unknown, Record<string, unknown>>;
}

export interface RegisteredResource<Context> extends Described<ResourceDefinition> {
  readonly input: ZodType;
  readonly handler: ResourceHandler<Context, unknown, object | string>;
}

export interface RegisteredPrompt<Context> extends Described<PromptDefinition> {
  readonly input: ZodType;
  readonly handler: PromptHandler<Context, unknown>;
}

export interface Registry<Context> {
  readonly tools: readonly RegisteredTool<Context>[];
  readonly resources: readonly RegisteredResource<Context>[];
  readonly prompts: readonly RegisteredPrompt<Context>[];
}`;

function printEntry(entry: EntryModel, ...extraMembers: string[]): string {
  const { ids, kind } = entry;
  const input = `input: schemas.${ids.input}`;
  return printBlock([
    `...definitions.${getDefinitionName(entry)}`,
    input,
    ...extraMembers,
    `handler: handlers.${kind}s.${ids.key}`,
  ]);
}

function printTool(tool: ToolModel): string {
  const paged = tool.paged ? [`paged: ${printLiteral(tool.paged)}`] : [];
  return printEntry(tool, `output: schemas.${tool.ids.output}`, `endpoint: ${printLiteral(tool.path)}`, ...paged);
}

export function emitRegistration(model: Model): FileContents {
  const registry = printBlock([
    `tools: [${model.tools.map(printTool)}]`,
    `resources: [${model.resources.map((resource) => printEntry(resource))}]`,
    `prompts: [${model.prompts.map((prompt) => printEntry(prompt))}]`,
  ]);
  return {
    "generated/registration.ts": printGeneratedModule(MANIFEST_PATH, [
      ...declareImport(["ZodType"], "zod", true),
      ...declareImport(
        ["Described", "PromptDefinition", "ResourceDefinition", "ToolDefinition"],
        "./definitions.ts",
        true,
      ),
      'import * as definitions from "./definitions.ts";',
      ...declareImport(["Handlers", "PromptHandler", "ResourceHandler", "ToolHandler"], "./handlers.ts", true),
      'import * as schemas from "./schemas.ts";',
      TYPES,
      {
        kind: StructureKind.Function,
        leadingTrivia: `\n${printDocComment("Joins each definition to its schemas and its handler, in manifest order.")}`,
        isExported: true,
        name: "register",
        typeParameters: ["Context"],
        parameters: [{ name: "handlers", type: "Handlers<Context>" }],
        returnType: "Registry<Context>",
        statements: `return ${registry};`,
      },
    ]),
  };
}
