// Helpers that read, strip and validate against the manifest's JSON Schemas.

import { Ajv2020, type ErrorObject, type ValidateFunction } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import type { ManifestSchema } from "../../generated/spec-types/manifest.ts";

export type BaseType = Extract<ManifestSchema["type"], string>;

/** A schema of the manifest, as written or resolved. Resolving adds the two `x-` keywords. */
export interface Schema extends Omit<ManifestSchema, "properties" | "items" | "enum"> {
  properties?: Record<string, Schema>;
  items?: Schema;
  enum?: unknown[];
  /** The enum or named type that this schema's `$ref` pointed to. */
  "x-base"?: string;
  /** The named enum that holds the labels of this schema's values. */
  "x-enum"?: string;
}

/** The schema's type, ignoring `null`. */
export function getBaseType(schema: Schema): BaseType | undefined {
  return Array.isArray(schema.type) ? schema.type[0] : schema.type;
}

/** How the server parses a string argument. */
export type Kind = NonNullable<Schema["x-kind"]> | "instant";

const TIME_KINDS: readonly (Kind | undefined)[] = ["instant", "date", "period-end"];

export function getKind(schema: Schema): Kind | undefined {
  return schema["x-kind"] ?? (schema.format === "date-time" ? "instant" : undefined);
}

export function isNullable(schema: Schema): boolean {
  return Array.isArray(schema.type);
}

export function isRequired(schema: Schema, property: string): boolean {
  return schema.required?.includes(property) ?? false;
}

export function getProperties(schema: Schema): [name: string, schema: Schema][] {
  return Object.entries(schema.properties ?? {});
}

/** The schema with only the keywords that `keep` accepts, at every depth. */
function filterKeywords(schema: Schema, keep: (keyword: string) => boolean): Schema {
  const kept: Schema = Object.fromEntries(Object.entries(schema).filter(([keyword]) => keep(keyword)));
  if (kept.items) kept.items = filterKeywords(kept.items, keep);
  if (kept.properties) {
    kept.properties = Object.fromEntries(
      getProperties(kept).map(([name, child]) => [name, filterKeywords(child, keep)]),
    );
  }
  return kept;
}

/** Removes the `x-` keywords, which clients never see. */
export function stripExtensions(schema: Schema): Schema {
  return filterKeywords(schema, (keyword) => !keyword.startsWith("x-"));
}

/** Leaves only the validation keywords and `default`. */
export function stripAnnotations(schema: Schema): Schema {
  return filterKeywords(stripExtensions(schema), (keyword) => keyword !== "description" && keyword !== "examples");
}

/**
 * An output as clients see it. They validate against it and seldom show it to a model, so descriptions and patterns,
 * which would be a fifth of tools/list, are left to docs/reference.md. The server still validates the patterns.
 */
export function toListedOutput(output: Schema): Schema {
  return filterKeywords(stripAnnotations(output), (keyword) => keyword !== "pattern");
}

/**
 * An argument as clients see it. The server reads a date or time in any spelling, and `format` and `pattern` describe
 * only what the handler gets. A client that validates against them would refuse `7d`.
 */
export function toListedArgument(schema: Schema): Schema {
  if (schema.items) return { ...stripExtensions(schema), items: toListedArgument(schema.items) };
  const { format: _format, pattern: _pattern, ...rest } = schema;
  return stripExtensions(TIME_KINDS.includes(getKind(schema)) ? rest : schema);
}

export function toListedInput(input: Schema): Schema {
  const properties = getProperties(input).map(([name, schema]) => [name, toListedArgument(schema)]);
  return { ...stripExtensions(input), properties: Object.fromEntries(properties) };
}

/** Allows no property that the schema does not declare, at any depth, except where it has `additionalProperties`. */
export function closeObjects(schema: Schema): Schema {
  if (schema.items) return { ...schema, items: closeObjects(schema.items) };
  if (!schema.properties) return schema;
  const properties = getProperties(schema).map(([name, child]) => [name, closeObjects(child)]);
  return { additionalProperties: false, ...schema, properties: Object.fromEntries(properties) };
}

const ajv = new Ajv2020({
  allErrors: true,
  strict: false,
  logger: false,
  validateSchema: false,
  code: { optimize: false },
  formats: { "date-time": fullFormats["date-time"] },
});

/** Compiled validators by the JSON of their schema. ajv's own cache needs the same object. */
const validators = new Map<string, ValidateFunction>();

function formatViolation({ instancePath, message, params }: ErrorObject): string {
  const detail = params.additionalProperty ?? params.allowedValues?.join(", ");
  return `${instancePath.slice(1) || "it"} ${message?.replace("NOT", "not")}${detail ? ` (${detail})` : ""}`;
}

/** Validates a value against a resolved schema. Returns the errors as text, or undefined when it is valid. */
export function findSchemaViolation(schema: Schema, value: unknown): string | undefined {
  const constraints = stripAnnotations(schema);
  const key = JSON.stringify(constraints);
  const validate = validators.get(key) ?? ajv.compile(constraints);
  validators.set(key, validate);
  return validate(value) ? undefined : validate.errors?.slice(0, 5).map(formatViolation).join("; ");
}
