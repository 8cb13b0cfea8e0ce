// Emits generated/definitions.ts: each tool, resource and prompt as the MCP list methods return it.

import { toListedOutput } from "../../model/json-schema.ts";
import { buildPromptDefinition, buildResourceDefinition, buildToolDefinition } from "../../model/mcp-definitions.ts";
import type { EntryModel, Model } from "../../model/model.ts";
import { sortByDependency } from "./schemas.ts";
import {
  declareConst,
  type FileContents,
  MANIFEST_PATH,
  printGeneratedModule,
  printLiteral,
  type Statement,
} from "./typescript.ts";

const TYPES = `
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type ObjectSchema = {
  type: "object";
  description?: string;
  examples?: Json[];
  required?: string[];
  properties: Record<string, { [keyword: string]: Json }>;
  additionalProperties?: boolean;
};

/** Exactly what tools/list serves. */
export type ToolDefinition = {
  name: string;
  title: string;
  description: string;
  inputSchema: ObjectSchema;
  outputSchema: ObjectSchema;
  annotations: { title: string; readOnlyHint: boolean; destructiveHint: boolean; idempotentHint: boolean; openWorldHint: boolean };
  _meta?: { ui: { resourceUri: string } };
};

export type ResourceDefinition = {
  /** A URI, or a URI template with a variable for each argument. */
  uri: string;
  name: string;
  title: string;
  description: string;
  mimeType: string;
};

export type PromptDefinition = {
  name: string;
  title: string;
  description: string;
  arguments: { name: string; description: string; required: boolean }[];
};

/** What the server needs to parse and complete one argument, and to describe it in an error. */
export interface Argument {
  readonly name: string;
  readonly type: "string" | "integer" | "number" | "boolean" | "array";
  readonly required: boolean;
  readonly description?: string;
  /** Present for a list, whose items the fields from \`kind\` on describe. */
  readonly itemType?: "string" | "integer" | "number" | "boolean";
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly kind?: "instant" | "date" | "period-end" | "publication" | "story-id";
  readonly choices?: Readonly<Record<string, { readonly label: string; readonly aliases: readonly string[] }>>;
  /** Ends the error for a value that is none of the choices. */
  readonly hint?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
}

/** A definition as it is listed, with the metadata of its arguments. */
export interface Described<Definition> {
  readonly definition: Definition;
  readonly arguments: readonly Argument[];
}`;

/** The name under which generated/definitions.ts exports an entry. */
export function getDefinitionName({ ids, kind }: EntryModel): string {
  return kind === "tool" ? `${ids.key}Tool` : ids.handler;
}

/** The JSON Schema of a named type is declared once, and referred to by name. */
export function emitDefinitions(model: Model): FileContents {
  const shared = sortByDependency(model.namedSchemas)
    .filter(([, schema]) => schema.type === "object" || schema.enum)
    .map(([name, schema]) => ({ name: `${name}JsonSchema`, schema: toListedOutput(schema), isUsed: false }));
  const byJson = new Map(shared.toReversed().map((type) => [JSON.stringify(type.schema), type]));
  const findSharedName = (part: object): string | undefined => {
    const type = byJson.get(JSON.stringify(part));
    if (type) type.isUsed = true;
    return type?.name;
  };
  const declareDefinition = (entry: EntryModel, definition: object, type: string): Statement =>
    declareConst(getDefinitionName(entry), printLiteral({ definition, arguments: entry.arguments }, findSharedName), {
      type: `Described<${type}>`,
    });

  const entries = [
    ...model.tools.map((tool) => declareDefinition(tool, buildToolDefinition(model.manifest, tool), "ToolDefinition")),
    ...model.resources.map((resource) =>
      declareDefinition(resource, buildResourceDefinition(resource), "ResourceDefinition"),
    ),
    ...model.prompts.map((prompt) => declareDefinition(prompt, buildPromptDefinition(prompt), "PromptDefinition")),
  ];
  // In reverse order, because printing a schema marks its dependencies as used.
  const schemas = shared.toReversed().flatMap(({ name, schema, isUsed }) => {
    const type = schema.type === "object" ? "ObjectSchema" : undefined;
    return isUsed ? [declareConst(name, printLiteral(schema, findSharedName), { type, local: true })] : [];
  });
  return {
    "generated/definitions.ts": printGeneratedModule(MANIFEST_PATH, [TYPES, ...schemas.toReversed(), ...entries]),
  };
}
