// Inlines the manifest's `$ref`s to enums and named types.

import type { EnumValue, Manifest } from "../../generated/spec-types/manifest.ts";
import type { Schema } from "./json-schema.ts";
import { getProperties, isNullable } from "./json-schema.ts";

export type Definitions = Pick<Manifest, "enums" | "types">;
export type Choices = Record<string, EnumValue & { aliases: string[] }>;

/** Splits `#/types/Story` into its section and name. */
export function parseRef(ref: string): { section: keyof Definitions; name: string } | undefined {
  const [, section, name] = /^#\/(enums|types)\/([^/]+)$/.exec(ref) ?? [];
  return name === undefined ? undefined : { section: section as keyof Definitions, name };
}

/** An enum's own values, then those of the enum it extends. */
export function getEnumChoices(definitions: Definitions, name: string): Choices {
  const declared = definitions.enums[name];
  const own = Object.entries(declared?.values ?? {}).map(([value, { label, aliases = [], ...rest }]) => [
    value,
    { label, aliases, ...rest },
  ]);
  return { ...Object.fromEntries(own), ...(declared?.extends ? getEnumChoices(definitions, declared.extends) : {}) };
}

export function buildEnumSchema(definitions: Definitions, name: string): Schema {
  return { type: "string", enum: Object.keys(getEnumChoices(definitions, name)), "x-enum": name };
}

function resolveRef(definitions: Definitions, ref: string | undefined): Schema {
  const target = ref === undefined ? undefined : parseRef(ref);
  if (!target) return {};
  const { section, name } = target;
  const schema =
    section === "enums"
      ? buildEnumSchema(definitions, name)
      : resolveSchema(definitions, definitions.types[name] ?? {});
  return { ...schema, "x-base": name };
}

/** Inlines every `$ref`. The lints have already ruled out unknown and circular references. */
export function resolveSchema(definitions: Definitions, source: Schema): Schema {
  const { $ref, ...own } = source;
  const base = resolveRef(definitions, $ref);
  const schema: Schema = { ...base, ...own };
  if (own.items) schema.items = resolveSchema(definitions, own.items);
  if (schema.items && own["x-kind"]) schema.items = { ...schema.items, "x-kind": own["x-kind"] };
  if (own.required) schema.required = [...new Set([...(base.required ?? []), ...own.required])];
  if (own.properties) {
    const added = getProperties(own).map(([name, child]) => [name, resolveSchema(definitions, child)]);
    schema.properties = { ...base.properties, ...Object.fromEntries(added) };
  }
  // JSON Schema applies `enum` on top of `type`, so null has to be among the values too.
  if (schema.enum)
    schema.enum = [...schema.enum.filter((value) => value !== null), ...(isNullable(schema) ? [null] : [])];
  return schema;
}

/** An input declares no extra properties, so that a model invents none. */
export function resolveInput(definitions: Definitions, source: Schema = { type: "object" }): Schema {
  const schema = resolveSchema(definitions, source);
  return { ...schema, properties: schema.properties ?? {}, additionalProperties: false };
}
