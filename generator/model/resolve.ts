import type { EnumValue, Manifest, Schema } from "./manifest.ts";
import { isNullable, propertiesOf } from "./schema.ts";

export type Definitions = Pick<Manifest, "enums" | "types">;
export type Choices = Record<string, EnumValue & { aliases: string[] }>;

/** Splits `#/types/Story` into its section and name. */
export function referenceTarget(reference: string): { section: keyof Definitions; name: string } | undefined {
  const [, section, name] = /^#\/(enums|types)\/([^/]+)$/.exec(reference) ?? [];
  return name === undefined ? undefined : { section: section as keyof Definitions, name };
}

/** An enum's own values, then those of the enum it extends. */
export function enumChoices(definitions: Definitions, name: string): Choices {
  const declared = definitions.enums[name];
  const own = Object.entries(declared?.values ?? {}).map(([value, { label, aliases = [], ...rest }]) => [
    value,
    { label, aliases, ...rest },
  ]);
  return { ...Object.fromEntries(own), ...(declared?.extends ? enumChoices(definitions, declared.extends) : {}) };
}

export function enumSchema(definitions: Definitions, name: string): Schema {
  return { type: "string", enum: Object.keys(enumChoices(definitions, name)), "x-enum": name };
}

function referenced(definitions: Definitions, reference: string | undefined): Schema {
  const target = reference === undefined ? undefined : referenceTarget(reference);
  if (!target) return {};
  const { section, name } = target;
  const schema =
    section === "enums" ? enumSchema(definitions, name) : resolve(definitions, definitions.types[name] ?? {});
  return { ...schema, "x-base": name };
}

/** Replaces every `$ref`. The lints have shown by now that each one exists and that none leads back to itself. */
export function resolve(definitions: Definitions, written: Schema): Schema {
  const { $ref, ...own } = written;
  const base = referenced(definitions, $ref);
  const schema: Schema = { ...base, ...own };
  if (own.items) schema.items = resolve(definitions, own.items);
  if (own.required) schema.required = [...new Set([...(base.required ?? []), ...own.required])];
  if (own.properties) {
    const added = propertiesOf(own).map(([name, child]) => [name, resolve(definitions, child)]);
    schema.properties = { ...base.properties, ...Object.fromEntries(added) };
  }
  // JSON Schema applies `enum` on top of `type`, so null has to be among the values too.
  if (schema.enum)
    schema.enum = [...schema.enum.filter((value) => value !== null), ...(isNullable(schema) ? [null] : [])];
  return schema;
}

/** An input is closed, so that a misspelt argument is an error instead of being ignored. */
export function resolveInput(definitions: Definitions, written: Schema = { type: "object" }): Schema {
  const schema = resolve(definitions, written);
  return { ...schema, properties: schema.properties ?? {}, additionalProperties: false };
}
