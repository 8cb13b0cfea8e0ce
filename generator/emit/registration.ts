import { StructureKind } from "ts-morph";
import type { Handled, Model, ToolModel } from "../model/model.ts";
import { describedName } from "./definitions.ts";
import { block, docComment, type Files, generatedModule, importing, literal, MANIFEST } from "./typescript.ts";

const TYPES = `
export type { Argument } from "./definitions.ts";

export interface RegisteredTool<Context> extends Described<ToolDefinition> {
  /** The path of the endpoint that serves it. */
  readonly endpoint: string;
  /** The list in its output that the server pages. */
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

function registered(entry: Handled, ...more: string[]): string {
  const { ids, kind } = entry;
  const input = `input: schemas.${ids.input}`;
  return block([`...described.${describedName(entry)}`, input, ...more, `handler: handlers.${kind}s.${ids.key}`]);
}

function registeredTool(tool: ToolModel): string {
  const paged = tool.paged ? [`paged: ${literal(tool.paged)}`] : [];
  return registered(tool, `output: schemas.${tool.ids.output}`, `endpoint: ${literal(tool.path)}`, ...paged);
}

export function emitRegistration(model: Model): Files {
  const registry = block([
    `tools: [${model.tools.map(registeredTool)}]`,
    `resources: [${model.resources.map((resource) => registered(resource))}]`,
    `prompts: [${model.prompts.map((prompt) => registered(prompt))}]`,
  ]);
  return {
    "generated/registration.ts": generatedModule(MANIFEST, [
      ...importing(["ZodType"], "zod", true),
      ...importing(["Described", "PromptDefinition", "ResourceDefinition", "ToolDefinition"], "./definitions.ts", true),
      'import * as described from "./definitions.ts";',
      ...importing(["Handlers", "PromptHandler", "ResourceHandler", "ToolHandler"], "./handlers.ts", true),
      'import * as schemas from "./schemas.ts";',
      TYPES,
      {
        kind: StructureKind.Function,
        leadingTrivia: `\n${docComment("Joins each definition to its schemas and its handler, in manifest order.")}`,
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
