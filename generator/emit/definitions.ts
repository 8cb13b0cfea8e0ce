import type { Handled, Model } from "../model/model.ts";
import { advertised } from "../model/schema.ts";
import { promptDefinition, resourceDefinition, toolDefinition } from "../model/served.ts";
import { inDependencyOrder } from "./schemas.ts";
import { constant, type Files, generatedModule, literal, MANIFEST, type Statement } from "./typescript.ts";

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
  /** An address, or a template with a variable for each argument. */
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

/** What the server needs to know to read, complete and explain one argument. */
export interface Argument {
  readonly name: string;
  readonly type: "string" | "integer" | "number" | "boolean" | "array";
  readonly required: boolean;
  readonly description?: string;
  readonly kind?: "instant" | "date" | "period-end" | "publication" | "story-id";
  readonly choices?: Readonly<Record<string, { readonly label: string; readonly aliases: readonly string[] }>>;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly maxLength?: number;
}

export interface Described<Definition> {
  readonly definition: Definition;
  readonly arguments: readonly Argument[];
}`;

export function describedName({ ids, kind }: Handled): string {
  return kind === "tool" ? `${ids.key}Tool` : ids.handler;
}

/** The data half of the registration. A shared type's JSON Schema is written once, and used by name. */
export function emitDefinitions(model: Model): Files {
  const shared = inDependencyOrder(model.named)
    .filter(([, schema]) => schema.type === "object" || schema.enum)
    .map(([name, schema]) => ({ name: `schemaOf${name}`, schema: advertised(schema), used: false }));
  const byJson = new Map(shared.toReversed().map((type) => [JSON.stringify(type.schema), type]));
  const nameOf = (part: object): string | undefined => {
    const type = byJson.get(JSON.stringify(part));
    if (type) type.used = true;
    return type?.name;
  };
  const describe = (entry: Handled, definition: object, type: string): Statement =>
    constant(describedName(entry), literal({ definition, arguments: entry.arguments }, nameOf), {
      type: `Described<${type}>`,
    });

  const entries = [
    ...model.tools.map((tool) => describe(tool, toolDefinition(model.manifest, tool), "ToolDefinition")),
    ...model.resources.map((resource) => describe(resource, resourceDefinition(resource), "ResourceDefinition")),
    ...model.prompts.map((prompt) => describe(prompt, promptDefinition(prompt), "PromptDefinition")),
  ];
  // Last first, because writing one schema marks the earlier ones that it uses.
  const schemas = shared.toReversed().flatMap(({ name, schema, used }) => {
    const type = schema.type === "object" ? "ObjectSchema" : undefined;
    return used ? [constant(name, literal(schema, nameOf), { type, local: true })] : [];
  });
  return { "generated/definitions.ts": generatedModule(MANIFEST, [TYPES, ...schemas.toReversed(), ...entries]) };
}
