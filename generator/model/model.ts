// The model: spec/ with its references resolved and its defaults applied. The emitters and checks read only this.

import type { Hints, Manifest, Prompt, Resource, Tool } from "../../generated/spec-types/manifest.ts";
import type { Roster } from "../../generated/spec-types/roster.ts";
import type { Vocabulary } from "../../generated/spec-types/vocabulary.ts";
import { createIdentifiers, type EntryKind, type Identifiers, NO_INPUT } from "./identifiers.ts";
import type { Kind, Schema } from "./json-schema.ts";
import { getBaseType, getKind, getProperties, isRequired } from "./json-schema.ts";
import { buildEnumSchema, type Choices, getEnumChoices, resolveInput, resolveSchema } from "./resolve-refs.ts";

/** The names of the tool annotations, in the order in which the docs show them. */
export const HINTS: readonly (keyof Hints)[] = ["readOnlyHint", "destructiveHint", "idempotentHint", "openWorldHint"];

/** The three files of spec/, as written. */
export interface Spec {
  manifest: Manifest;
  roster: Roster;
  vocabulary: Vocabulary;
}

/** What the manifest's tools, resources and prompts have in common. */
export type Entry = Pick<Prompt, "name" | "title" | "description" | "input" | "examples">;

/** What the server needs to parse and complete one argument. For a list, the fields from `kind` on are its items'. */
export interface Argument {
  name: string;
  type: string;
  required: boolean;
  description?: string;
  itemType?: string;
  minItems?: number;
  maxItems?: number;
  kind?: Kind;
  choices?: Choices;
  hint?: string;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
}

/** A tool, resource or prompt, with its input resolved. Each entry has one handler. */
export interface EntryModel extends Omit<Entry, "input"> {
  kind: EntryKind;
  ids: Identifiers;
  input: Schema;
  /** The structured result of a tool, or the content of a JSON resource that declares one. */
  output?: Schema;
  arguments: Argument[];
}

export interface ToolModel extends EntryModel, Pick<Tool, "paged" | "view"> {
  output: Schema;
  /** The path of the endpoint that serves it. */
  path: string;
  annotations: Hints;
  viewUri?: string;
}

export type ResourceModel = EntryModel & Pick<Resource, "uri" | "mime_type">;

export interface Model extends Spec {
  /** Enums and types by name. */
  namedSchemas: ReadonlyMap<string, Schema>;
  tools: ToolModel[];
  resources: ResourceModel[];
  prompts: EntryModel[];
}

function buildChoices(manifest: Manifest, schema: Schema): Choices | undefined {
  if (!schema.enum) return undefined;
  const labels = new Map(Object.entries(schema["x-enum"] ? getEnumChoices(manifest, schema["x-enum"]) : {}));
  return Object.fromEntries(
    schema.enum.map(String).map((value) => {
      const { label = value, aliases = [] } = labels.get(value) ?? {};
      return [value, { label, aliases }];
    }),
  );
}

function buildArguments(manifest: Manifest, input: Schema): Argument[] {
  return getProperties(input).map(([name, schema]) => {
    const value = schema.items ?? schema;
    return {
      name,
      type: getBaseType(schema) ?? "string",
      required: isRequired(input, name),
      description: schema.description,
      itemType: schema.items && getBaseType(schema.items),
      minItems: schema.minItems,
      maxItems: schema.maxItems,
      kind: getKind(value),
      choices: buildChoices(manifest, value),
      hint: manifest.enums[value["x-enum"] ?? ""]?.hint,
      minimum: value.minimum,
      maximum: value.maximum,
      maxLength: value.type === "string" ? (value.maxLength ?? manifest.limits.argument_chars) : undefined,
    };
  });
}

/** Some clients hide §6's roster error from the model, so an argument that can cause it names the publications. */
function describePublications(input: Schema, { publications }: Roster): Schema {
  const names = `On the roster: ${publications.map(({ name }) => name).join(", ")}.`;
  const properties = getProperties(input).map(([name, schema]) => [
    name,
    getKind(schema.items ?? schema) === "publication"
      ? { ...schema, description: `${schema.description ?? ""} ${names}`.trim() }
      : schema,
  ]);
  return { ...input, properties: Object.fromEntries(properties) };
}

function buildEntry<Source extends Entry>(
  { manifest, roster }: Spec,
  kind: EntryKind,
  entry: Source,
): Omit<Source, "input"> & EntryModel {
  const input = describePublications(resolveInput(manifest, entry.input), roster);
  const ids = { ...createIdentifiers(kind, entry.name), ...(entry.input ? {} : { input: NO_INPUT }) };
  return { ...entry, kind, ids, input, arguments: buildArguments(manifest, input) };
}

function buildResource(spec: Spec, resource: Resource): ResourceModel {
  const output = resource.output && resolveSchema(spec.manifest, resource.output);
  return { ...buildEntry(spec, "resource", resource), output };
}

function buildTool(spec: Spec, tool: Tool): ToolModel {
  const { manifest } = spec;
  return {
    ...buildEntry(spec, "tool", tool),
    output: resolveSchema(manifest, tool.output),
    path: (manifest.endpoints.find(({ name }) => name === tool.endpoint) ?? manifest.endpoints[0]).path,
    annotations: { ...manifest.annotations, ...tool.annotations },
    viewUri: manifest.views.find(({ name }) => name === tool.view)?.uri,
  };
}

/** The spec must have passed validation and the lints. */
export function buildModel(spec: Spec): Model {
  const { manifest } = spec;
  return {
    ...spec,
    namedSchemas: new Map([
      ...Object.keys(manifest.enums).map((name) => [name, buildEnumSchema(manifest, name)] as const),
      ...Object.entries(manifest.types).map(([name, type]) => [name, resolveSchema(manifest, type)] as const),
    ]),
    tools: manifest.tools.map((tool) => buildTool(spec, tool)),
    resources: manifest.resources.map((resource) => buildResource(spec, resource)),
    prompts: manifest.prompts.map((prompt) => buildEntry(spec, "prompt", prompt)),
  };
}

/** Every tool, resource and prompt, in that order. */
export function listEntries(model: Model): EntryModel[] {
  return [...model.tools, ...model.resources, ...model.prompts];
}

/** The path of an entry's hand-written handler. */
export function getHandlerPath({ ids }: EntryModel): string {
  return `src/handlers/${ids.file}`;
}
