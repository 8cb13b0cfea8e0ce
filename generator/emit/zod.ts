import { isDeepStrictEqual } from "node:util";
import { parseSchema } from "json-schema-to-zod";
import type { Schema } from "../model/manifest.ts";
import { baseType, constraints, isNullable, isRequired, propertiesOf } from "../model/schema.ts";
import { block, docComment, literal } from "./typescript.ts";

type Named = ReadonlyMap<string, Schema>;

function acceptAlike(one: Schema, other: Schema): boolean {
  return isDeepStrictEqual(constraints(one), constraints(other));
}

function withoutNull(schema: Schema): Schema {
  const values = schema.enum?.filter((value) => value !== null);
  return { ...schema, type: baseType(schema), ...(values ? { enum: values } : {}) };
}

function shape(schema: Schema, properties: [string, Schema][], named: Named): string {
  return block(
    properties.map(([name, property]) => {
      const optional = !isRequired(schema, name) && property.default === undefined;
      return `${docComment(property.description)}${name}: ${zodSource(property, named)}${optional ? ".optional()" : ""}`;
    }),
  );
}

function objectSource(schema: Schema, named: Named): string {
  const closed = schema.additionalProperties === false;
  const base = named.get(schema["x-base"] ?? "");
  if (base?.type !== "object" || (base.additionalProperties === false) !== closed) {
    return `z.${closed ? "strictObject" : "object"}(${shape(schema, propertiesOf(schema), named)})`;
  }
  const changed = propertiesOf(schema).filter(([name, property]) => {
    const inherited = base.properties?.[name];
    return !inherited || !acceptAlike(inherited, property) || isRequired(base, name) !== isRequired(schema, name);
  });
  return `${schema["x-base"]}.extend(${shape(schema, changed, named)})`;
}

/** json-schema-to-zod writes zod 3's date-time, and patterns without the `u` flag that JSON Schema implies. */
function scalarSource({ pattern, format, ...rest }: Schema): string {
  if (rest.enum) return `z.enum(${literal(rest.enum)})`;
  const source = parseSchema(constraints(rest) as object);
  const typed = format === "date-time" ? source.replace("z.string()", "z.iso.datetime({ offset: true })") : source;
  return pattern === undefined ? typed : `${typed}.regex(${new RegExp(pattern, "u")})`;
}

/** The zod expression for a resolved schema, which uses the enums and types it refers to by name. */
export function zodSource(schema: Schema, named: Named): string {
  const name = schema["x-base"];
  const base = named.get(name ?? "");
  if (name && base && acceptAlike(schema, base)) return name;

  const { default: fallback, ...rest } = schema;
  if (fallback !== undefined) return `${zodSource(rest, named)}.default(${literal(fallback)})`;
  if (isNullable(schema)) return `${zodSource(withoutNull(schema), named)}.nullable()`;
  if (schema.type === "object") return objectSource(schema, named);
  if (!schema.items) return scalarSource(schema);

  const items = zodSource(schema.items, named);
  return parseSchema(constraints(schema) as object, {
    seen: new Map(),
    path: [],
    parserOverride: (_schema, { path }) => (path.length > 0 ? items : undefined),
  });
}
