// Converts a JSON Schema to zod source code.

import { isDeepStrictEqual } from "node:util";
import { parseSchema } from "json-schema-to-zod";
import type { Schema } from "../../model/json-schema.ts";
import { getBaseType, getProperties, isNullable, isRequired, stripAnnotations } from "../../model/json-schema.ts";
import { printBlock, printDocComment, printLiteral } from "./typescript.ts";

type NamedSchemas = ReadonlyMap<string, Schema>;

function hasSameConstraints(one: Schema, other: Schema): boolean {
  return isDeepStrictEqual(stripAnnotations(one), stripAnnotations(other));
}

function removeNull(schema: Schema): Schema {
  const values = schema.enum?.filter((value) => value !== null);
  return { ...schema, type: getBaseType(schema), ...(values ? { enum: values } : {}) };
}

function printShape(schema: Schema, properties: [string, Schema][], namedSchemas: NamedSchemas): string {
  return printBlock(
    properties.map(([name, property]) => {
      const optional = !isRequired(schema, name) && property.default === undefined;
      return `${printDocComment(property.description)}${name}: ${printZodSchema(property, namedSchemas)}${optional ? ".optional()" : ""}`;
    }),
  );
}

function getObjectFactory({ additionalProperties }: Schema): string {
  if (additionalProperties === undefined) return "object";
  return additionalProperties ? "looseObject" : "strictObject";
}

function printObject(schema: Schema, namedSchemas: NamedSchemas): string {
  const factory = getObjectFactory(schema);
  const base = namedSchemas.get(schema["x-base"] ?? "");
  if (base?.type !== "object" || getObjectFactory(base) !== factory) {
    return `z.${factory}(${printShape(schema, getProperties(schema), namedSchemas)})`;
  }
  const changed = getProperties(schema).filter(([name, property]) => {
    const inherited = base.properties?.[name];
    return (
      !inherited || !hasSameConstraints(inherited, property) || isRequired(base, name) !== isRequired(schema, name)
    );
  });
  return `${schema["x-base"]}.extend(${printShape(schema, changed, namedSchemas)})`;
}

/** json-schema-to-zod writes zod 3's date-time, and patterns without the `u` flag that JSON Schema implies. */
function printScalar({ pattern, format, ...rest }: Schema): string {
  if (rest.enum) return `z.enum(${printLiteral(rest.enum)})`;
  const source = parseSchema(stripAnnotations(rest) as object);
  const typed = format === "date-time" ? source.replace("z.string()", "z.iso.datetime({ offset: true })") : source;
  return pattern === undefined ? typed : `${typed}.regex(${new RegExp(pattern, "u")})`;
}

/** Prints the zod expression for a resolved schema. Enums and named types are referred to by name. */
export function printZodSchema(schema: Schema, namedSchemas: NamedSchemas): string {
  const name = schema["x-base"];
  const base = namedSchemas.get(name ?? "");
  if (name && base && hasSameConstraints(schema, base)) return name;

  const { default: fallback, ...rest } = schema;
  if (fallback !== undefined) return `${printZodSchema(rest, namedSchemas)}.default(${printLiteral(fallback)})`;
  if (isNullable(schema)) return `${printZodSchema(removeNull(schema), namedSchemas)}.nullable()`;
  if (schema.type === "object") return printObject(schema, namedSchemas);
  if (!schema.items) return printScalar(schema);

  const items = printZodSchema(schema.items, namedSchemas);
  return parseSchema(stripAnnotations(schema) as object, {
    seen: new Map(),
    path: [],
    parserOverride: (_schema, { path }) => (path.length > 0 ? items : undefined),
  });
}
