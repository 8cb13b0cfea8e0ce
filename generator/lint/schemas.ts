import { type Finding, type Path, unknownName } from "../load/finding.ts";
import { breach } from "../model/conformity.ts";
import type { BaseType, Schema } from "../model/manifest.ts";
import { baseType, isNullable, isRequired, propertiesOf } from "../model/schema.ts";
import { type ManifestFile, tryResolve, walk, writtenSchemas } from "./references.ts";

type Keyword = keyof Schema;

/** A fault of a resolved schema. It is reported where one of its keywords is written, not wherever it is inherited. */
type Fault = [keywords: Keyword[], message: string];

const BOUNDS: Keyword[] = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
const TEXT_RULES: Keyword[] = ["minLength", "maxLength", "pattern", "format"];
const KEYWORDS: Record<BaseType, Keyword[]> = {
  object: ["properties", "required", "additionalProperties"],
  array: ["items", "minItems", "maxItems", "default"],
  string: [...TEXT_RULES, "enum", "x-kind", "default"],
  integer: [...BOUNDS, "default"],
  number: [...BOUNDS, "default"],
  boolean: ["default"],
};
const TYPED_KEYWORDS = [...new Set(Object.values(KEYWORDS).flat())];
const RANGES = [
  ["minimum", "maximum"],
  ["exclusiveMinimum", "maximum"],
  ["minimum", "exclusiveMaximum"],
  ["exclusiveMinimum", "exclusiveMaximum"],
  ["minLength", "maxLength"],
  ["minItems", "maxItems"],
] as const;

function* typeFaults(schema: Schema, isInput: boolean): Iterable<Fault> {
  const type = baseType(schema);
  if (!type) return;
  for (const keyword of TYPED_KEYWORDS.filter((typed) => typed in schema && !KEYWORDS[type].includes(typed))) {
    const message =
      keyword === "enum"
        ? `An enum of ${type}s breaks some clients. Use strings, or a minimum and a maximum.`
        : `"${keyword}" does not apply to the type ${type}. Remove it, or change the type.`;
    yield [[keyword, "type"], message];
  }
  if (type === "array" && !schema.items) yield [["type"], 'A list needs "items". Add the schema of its entries.'];
  if (type === "object" && !isInput && propertiesOf(schema).length === 0) {
    yield [["type"], 'An object needs "properties", or its type says nothing. Add them.'];
  }
}

function patternError(pattern: string | undefined): string | undefined {
  try {
    new RegExp(pattern ?? "", "u");
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function* stringFaults(schema: Schema): Iterable<Fault> {
  if (schema.format !== undefined && schema.format !== "date-time") {
    yield [["format"], `The format "${schema.format}" breaks some clients. Use date-time, or a pattern.`];
  }
  const error = patternError(schema.pattern);
  if (error) yield [["pattern"], `${error}. Write a pattern that JavaScript accepts with the u flag.`];
  if (!schema.enum || baseType(schema) !== "string") return;
  if (schema.enum.some((value) => value !== null && typeof value !== "string")) {
    yield [["enum"], "An enum's values must be strings. Put them in quotes."];
  }
  for (const keyword of TEXT_RULES.filter((rule) => rule in schema)) {
    yield [[keyword, "enum"], `"${keyword}" beside an enum is lost on the way to zod. Remove it.`];
  }
}

function* rangeFaults(schema: Schema): Iterable<Fault> {
  for (const [low, high] of RANGES) {
    const room = (schema[high] ?? Number.NaN) - (schema[low] ?? Number.NaN);
    if (room < 0 || (room === 0 && `${low}${high}`.includes("exclusive"))) {
      yield [[low, high], `No value fits both ${low} ${schema[low]} and ${high} ${schema[high]}. Change one.`];
    }
  }
  for (const [open, closed] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (open in schema && closed in schema) {
      yield [[open, closed], `"${open}" beside "${closed}" is lost on the way to zod. Keep one.`];
    }
  }
}

function* propertyFindings(written: Schema, schema: Schema, path: Path): Iterable<Finding> {
  const names = Object.keys(schema.properties ?? {});
  for (const [index, name] of (written.required ?? []).entries()) {
    yield* unknownName([...path, "required", index], "required property", name, names);
  }
  for (const [name, property] of propertiesOf(schema)) {
    const own = Object.hasOwn(written.properties ?? {}, name);
    const place = own ? [...path, "properties", name] : [...path, "required"];
    if (own && name in Object.prototype) {
      yield {
        path: place,
        message: `Every JavaScript object has a "${name}", so zod would always find one. Rename it.`,
      };
    }
    if ((own || isRequired(written, name)) && isRequired(schema, name) && property.default !== undefined) {
      yield {
        path: place,
        message: `"${name}" is required and has a default. Take it out of required, or drop the default.`,
      };
    }
  }
}

/** Whether ajv can compile the schema: what stops it has a finding of its own. */
export function compiles(schema: Schema): boolean {
  return [...walk(schema)].every(([part]) => !patternError(part.pattern) && part.enum?.length !== 0);
}

function* valueFindings(written: Schema, schema: Schema, path: Path): Iterable<Finding> {
  if (!compiles(schema)) return;
  const keyword = ["default" as const, ...TYPED_KEYWORDS].find((candidate) => candidate in written);
  const values = (written.examples ?? []).map((value, index): [string, unknown, Path] => [
    "example",
    value,
    ["examples", index],
  ]);
  if (keyword && schema.default !== undefined) values.push(["default", schema.default, [keyword]]);
  for (const [what, value, place] of values) {
    const broken = breach(schema, value);
    if (!broken) continue;
    const message = `The ${what} ${JSON.stringify(value)} breaks its own schema: ${broken}. Change one of the two.`;
    yield { path: [...path, ...place], message };
  }
}

export function* lintSchemas(file: ManifestFile): Iterable<Finding> {
  for (const [written, path] of writtenSchemas(file)) {
    if (!written.type && !written.$ref) yield { path, message: 'This schema has no type. Add "type" or "$ref".' };
    const schema = tryResolve(file, written);
    if (!schema) continue;
    const isInput = path.length === 3 && path[2] === "input";
    for (const [keywords, message] of [
      ...typeFaults(schema, isInput),
      ...stringFaults(schema),
      ...rangeFaults(schema),
    ]) {
      const keyword = keywords.find((candidate) => candidate in written);
      if (keyword) yield { path: [...path, keyword], message };
    }
    if (written.enum?.includes(null) && (!isNullable(schema) || written.enum.length === 1)) {
      yield {
        path: [...path, "enum"],
        message: 'null is not an enum value. Remove it, and write type: [string, "null"].',
      };
    }
    yield* propertyFindings(written, schema, path);
    yield* valueFindings(written, schema, path);
  }
}
