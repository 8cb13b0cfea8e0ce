// Lints each JSON Schema in the manifest: keywords that clients or zod mishandle, empty ranges, and invalid defaults.

import { checkKnownName, type Diagnostic, type Path } from "../load/diagnostic.ts";
import type { BaseType, Schema } from "../model/json-schema.ts";
import {
  findSchemaViolation,
  getBaseType,
  getProperties,
  isNullable,
  isRequired,
  toListedArgument,
} from "../model/json-schema.ts";
import { type ManifestFile, tryResolve, walkManifestSchemas, walkSchema } from "./references.ts";

type Keyword = keyof Schema;

/** An error in a resolved schema. It is reported where one of its keywords is written, not where it is inherited. */
type KeywordError = [keywords: Keyword[], message: string];

const NUMBER_KEYWORDS: Keyword[] = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"];
const STRING_KEYWORDS: Keyword[] = ["minLength", "maxLength", "pattern", "format"];
const KEYWORDS_BY_TYPE: Record<BaseType, Keyword[]> = {
  object: ["properties", "required", "additionalProperties"],
  array: ["items", "minItems", "maxItems", "x-kind", "default"],
  string: [...STRING_KEYWORDS, "enum", "x-kind", "default"],
  integer: [...NUMBER_KEYWORDS, "default"],
  number: [...NUMBER_KEYWORDS, "default"],
  boolean: ["default"],
};
const TYPED_KEYWORDS = [...new Set(Object.values(KEYWORDS_BY_TYPE).flat())];
const RANGES = [
  ["minimum", "maximum"],
  ["exclusiveMinimum", "maximum"],
  ["minimum", "exclusiveMaximum"],
  ["exclusiveMinimum", "exclusiveMaximum"],
  ["minLength", "maxLength"],
  ["minItems", "maxItems"],
] as const;

function* findTypeErrors(schema: Schema, isInput: boolean): Iterable<KeywordError> {
  const type = getBaseType(schema);
  if (!type) return;
  for (const keyword of TYPED_KEYWORDS.filter((typed) => typed in schema && !KEYWORDS_BY_TYPE[type].includes(typed))) {
    const message =
      keyword === "enum"
        ? `An enum of ${type}s breaks some clients. Use strings, or a minimum and a maximum.`
        : `"${keyword}" does not apply to the type ${type}. Remove it, or change the type.`;
    yield [[keyword, "type"], message];
  }
  if (type === "array" && !schema.items) yield [["type"], 'A list needs "items". Add the schema of its entries.'];
  if (schema["x-kind"] && schema.items && getBaseType(schema.items) !== "string") {
    yield [
      ["x-kind"],
      '"x-kind" on a list applies to its items, which are not strings. Remove it, or change their type.',
    ];
  }
  if (type === "object" && !isInput && getProperties(schema).length === 0 && !schema.additionalProperties) {
    yield [
      ["type"],
      'An object needs "properties", or its generated type is empty. Add them, or additionalProperties: true.',
    ];
  }
}

function findPatternError(pattern: string | undefined): string | undefined {
  try {
    new RegExp(pattern ?? "", "u");
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

function* findStringErrors(schema: Schema): Iterable<KeywordError> {
  if (schema.format !== undefined && schema.format !== "date-time") {
    yield [["format"], `The format "${schema.format}" breaks some clients. Use date-time, or a pattern.`];
  }
  const error = findPatternError(schema.pattern);
  if (error) yield [["pattern"], `${error}. Write a pattern that JavaScript accepts with the u flag.`];
  if (!schema.enum || getBaseType(schema) !== "string") return;
  if (schema.enum.some((value) => value !== null && typeof value !== "string")) {
    yield [["enum"], "An enum's values must be strings. Put them in quotes."];
  }
  for (const keyword of STRING_KEYWORDS.filter((rule) => rule in schema)) {
    yield [[keyword, "enum"], `"${keyword}" beside an enum is lost in the conversion to zod. Remove it.`];
  }
}

function* findRangeErrors(schema: Schema): Iterable<KeywordError> {
  for (const [low, high] of RANGES) {
    const width = (schema[high] ?? Number.NaN) - (schema[low] ?? Number.NaN);
    if (width < 0 || (width === 0 && `${low}${high}`.includes("exclusive"))) {
      yield [[low, high], `No value fits both ${low} ${schema[low]} and ${high} ${schema[high]}. Change one.`];
    }
  }
  for (const [exclusive, inclusive] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (exclusive in schema && inclusive in schema) {
      yield [
        [exclusive, inclusive],
        `"${exclusive}" beside "${inclusive}" is lost in the conversion to zod. Keep one.`,
      ];
    }
  }
}

function* lintProperties(source: Schema, schema: Schema, path: Path): Iterable<Diagnostic> {
  const names = Object.keys(schema.properties ?? {});
  for (const [index, name] of (source.required ?? []).entries()) {
    yield* checkKnownName([...path, "required", index], "required property", name, names);
  }
  for (const [name, property] of getProperties(schema)) {
    const isOwn = Object.hasOwn(source.properties ?? {}, name);
    const subpath = isOwn ? [...path, "properties", name] : [...path, "required"];
    if (isOwn && name in Object.prototype) {
      yield {
        path: subpath,
        message: `Every JavaScript object has a "${name}", so zod would always find one. Rename it.`,
      };
    }
    if ((isOwn || isRequired(source, name)) && isRequired(schema, name) && property.default !== undefined) {
      yield {
        path: subpath,
        message: `"${name}" is required and has a default. Take it out of required, or drop the default.`,
      };
    }
  }
}

/** Whether ajv can compile the schema. Whatever prevents it has a diagnostic of its own. */
export function canCompile(schema: Schema): boolean {
  return [...walkSchema(schema)].every(([part]) => !findPatternError(part.pattern) && part.enum?.length !== 0);
}

function* lintDefaultAndExamples(source: Schema, schema: Schema, path: Path): Iterable<Diagnostic> {
  if (!canCompile(schema)) return;
  const keyword = ["default" as const, ...TYPED_KEYWORDS].find((candidate) => candidate in source);
  const values = (source.examples ?? []).map((value, index): [string, unknown, Path] => [
    "example",
    value,
    ["examples", index],
  ]);
  if (keyword && schema.default !== undefined) values.push(["default", schema.default, [keyword]]);
  for (const [label, value, subpath] of values) {
    const violation = findSchemaViolation(label === "example" ? toListedArgument(schema) : schema, value);
    if (!violation) continue;
    const message = `The ${label} ${JSON.stringify(value)} does not match its schema: ${violation}. Change one of the two.`;
    yield { path: [...path, ...subpath], message };
  }
}

export function* lintSchemas(file: ManifestFile): Iterable<Diagnostic> {
  for (const [source, path] of walkManifestSchemas(file)) {
    if (!source.type && !source.$ref) yield { path, message: 'This schema has no type. Add "type" or "$ref".' };
    const schema = tryResolve(file, source);
    if (!schema) continue;
    const isInput = path.length === 3 && path[2] === "input";
    for (const [keywords, message] of [
      ...findTypeErrors(schema, isInput),
      ...findStringErrors(schema),
      ...findRangeErrors(schema),
    ]) {
      const keyword = keywords.find((candidate) => candidate in source);
      if (keyword) yield { path: [...path, keyword], message };
    }
    if (source.enum?.includes(null) && (!isNullable(schema) || source.enum.length === 1)) {
      yield {
        path: [...path, "enum"],
        message: 'null is not an enum value. Remove it, and write type: [string, "null"].',
      };
    }
    yield* lintProperties(source, schema, path);
    yield* lintDefaultAndExamples(source, schema, path);
  }
}
