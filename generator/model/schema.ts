import type { BaseType, Schema } from "./manifest.ts";

export function baseType(schema: Schema): BaseType | undefined {
  return Array.isArray(schema.type) ? schema.type[0] : schema.type;
}

export function isNullable(schema: Schema): boolean {
  return Array.isArray(schema.type);
}

export function isRequired(schema: Schema, property: string): boolean {
  return schema.required?.includes(property) ?? false;
}

export function propertiesOf(schema: Schema): [name: string, schema: Schema][] {
  return Object.entries(schema.properties ?? {});
}

/** The schema with only the keywords that `keep` accepts, at every depth. */
function withKeywords(schema: Schema, keep: (keyword: string) => boolean): Schema {
  const kept: Schema = Object.fromEntries(Object.entries(schema).filter(([keyword]) => keep(keyword)));
  if (kept.items) kept.items = withKeywords(kept.items, keep);
  if (kept.properties) {
    kept.properties = Object.fromEntries(propertiesOf(kept).map(([name, child]) => [name, withKeywords(child, keep)]));
  }
  return kept;
}

/** The schema as clients see it. */
export function advertised(schema: Schema): Schema {
  return withKeywords(schema, (keyword) => !keyword.startsWith("x-"));
}

/** The part of a schema that decides which values pass, and what a missing one becomes. */
export function constraints(schema: Schema): Schema {
  return withKeywords(advertised(schema), (keyword) => keyword !== "description" && keyword !== "examples");
}
