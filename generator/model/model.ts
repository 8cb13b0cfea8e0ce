import type { Entry, Hints, Manifest, Resource, Schema, Spec, Tool } from "./manifest.ts";
import { type Identifiers, identifiers, type Kind, NO_INPUT } from "./names.ts";
import { type Choices, enumChoices, enumSchema, resolve, resolveInput } from "./resolve.ts";
import { baseType, isRequired, propertiesOf } from "./schema.ts";

export interface Argument {
  name: string;
  type: string;
  required: boolean;
  description?: string;
  kind?: "instant" | Schema["x-kind"];
  choices?: Choices;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
}

/** A tool, resource or prompt with its input resolved: whatever has a handler. */
export interface Handled extends Entry {
  kind: Kind;
  ids: Identifiers;
  input: Schema;
  arguments: Argument[];
}

export type ToolModel = Handled & Tool & { path: string; annotations: Hints; viewUri?: string };
export type ResourceModel = Handled & Resource;

/** The spec with every reference and default worked out: what the emitters and checks read. */
export interface Model extends Spec {
  /** Enums and types by name. */
  named: ReadonlyMap<string, Schema>;
  tools: ToolModel[];
  resources: ResourceModel[];
  prompts: Handled[];
}

function choicesOf(manifest: Manifest, schema: Schema): Choices | undefined {
  if (!schema.enum) return undefined;
  const labelled = new Map(Object.entries(schema["x-enum"] ? enumChoices(manifest, schema["x-enum"]) : {}));
  return Object.fromEntries(
    schema.enum.map(String).map((value) => {
      const { label = value, aliases = [] } = labelled.get(value) ?? {};
      return [value, { label, aliases }];
    }),
  );
}

function argumentsOf(manifest: Manifest, input: Schema): Argument[] {
  return propertiesOf(input).map(([name, schema]) => ({
    name,
    type: baseType(schema) ?? "string",
    required: isRequired(input, name),
    description: schema.description,
    kind: schema["x-kind"] ?? (schema.format === "date-time" ? "instant" : undefined),
    choices: choicesOf(manifest, schema),
    minimum: schema.minimum,
    maximum: schema.maximum,
    maxLength: schema.type === "string" ? (schema.maxLength ?? manifest.limits.argument_chars) : undefined,
  }));
}

function handled<Written extends Entry>(manifest: Manifest, kind: Kind, entry: Written): Written & Handled {
  const input = resolveInput(manifest, entry.input);
  const ids = { ...identifiers(kind, entry.name), ...(entry.input ? {} : { input: NO_INPUT }) };
  return { ...entry, kind, ids, input, arguments: argumentsOf(manifest, input) };
}

function toolModel(manifest: Manifest, tool: Tool): ToolModel {
  return {
    ...handled(manifest, "tool", tool),
    output: resolve(manifest, tool.output),
    path: (manifest.endpoints.find(({ name }) => name === tool.endpoint) ?? manifest.endpoints[0]).path,
    annotations: { ...manifest.annotations, ...tool.annotations },
    viewUri: manifest.views.find(({ name }) => name === tool.view)?.uri,
  };
}

export function buildModel(spec: Spec): Model {
  const { manifest } = spec;
  return {
    ...spec,
    named: new Map([
      ...Object.keys(manifest.enums).map((name) => [name, enumSchema(manifest, name)] as const),
      ...Object.entries(manifest.types).map(([name, type]) => [name, resolve(manifest, type)] as const),
    ]),
    tools: manifest.tools.map((tool) => toolModel(manifest, tool)),
    resources: manifest.resources.map((resource) => handled(manifest, "resource", resource)),
    prompts: manifest.prompts.map((prompt) => handled(manifest, "prompt", prompt)),
  };
}

export function allHandled(model: Model): Handled[] {
  return [...model.tools, ...model.resources, ...model.prompts];
}
