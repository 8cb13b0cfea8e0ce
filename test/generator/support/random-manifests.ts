// fast-check generators of valid manifests, and of values to validate against their schemas.

import * as fc from "fast-check";
import { object, smallManifest } from "./manifests.ts";

const SPECIAL_TEXT = [
  "*/",
  "/*",
  "`",
  '"',
  "'",
  "\\",
  "$",
  "{x}",
  "\n",
  "\u2028",
  "//",
  "</script>",
  "|",
  "@ts-ignore",
  "é😀",
  " word ",
];
const textNeedingEscapes = fc
  .array(fc.constantFrom(...SPECIAL_TEXT), { minLength: 1, maxLength: 6 })
  .map((pieces) => `A${pieces.join("")}z`);
const PATTERNS = ["^[a-c]+$", "^\\p{Lu}", "a/b", "^.$", '["\\\\]'];
const STRINGS = ["", "a", "abc", "a/b", "É", "😀", "😀😀😀", 'a"', "abcabcabc", "red", "blue", "green", "it's"];
const TIMES = [
  "2026-01-02T03:04:05Z",
  "2026-01-02T03:04:05.678+01:00",
  "2026-02-30T00:00:00Z",
  "2026-01-02T03:04:05",
  "2026-01-02T03:04Z",
  "2026-01-02",
];
const NUMBERS = [-1, 0, 0.5, 1, 2, 3, 4, 4.5, 5, 6, 9, 10];

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const merged = (...parts) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));
const low = fc.integer({ min: 0, max: 2 });
const high = fc.integer({ min: 3, max: 5 });
const described = some({ description: textNeedingEscapes });
const constant = (value) => fc.constant(value);

const scalar = merged(
  fc.oneof(
    merged(
      constant({ type: "string" }),
      some({ minLength: low, maxLength: high, pattern: fc.constantFrom(...PATTERNS) }),
    ),
    constant({ type: "string", format: "date-time" }),
    merged(constant({ type: "string" }), fc.record({ enum: fc.subarray(STRINGS.slice(1), { minLength: 1 }) })),
    merged(
      fc.record({ type: fc.constantFrom("integer", "number") }),
      fc.oneof(some({ minimum: low }), some({ exclusiveMinimum: low })),
      fc.oneof(some({ maximum: high }), some({ exclusiveMaximum: high })),
    ),
    constant({ type: "boolean" }),
    fc.constantFrom({ $ref: "#/enums/Colour" }, { $ref: "#/enums/Shade" }, { $ref: "#/types/Scalar" }),
    merged(constant({ $ref: "#/types/Size" }), some({ maximum: high })),
  ),
  described,
);
const arraySchemas = (items) =>
  merged(constant({ type: "array" }), fc.record({ items }), some({ minItems: low, maxItems: high }));
const defaulted = fc.constantFrom(
  { $ref: "#/types/Size", default: 2 },
  { $ref: "#/types/Preset" },
  { $ref: "#/types/Preset", default: 3 },
  { $ref: "#/types/Preset", maximum: 5 },
  { $ref: "#/enums/Colour", default: "red" },
  { type: "boolean", default: false },
  { type: "array", items: { type: "string" }, default: ["`*/"] },
);

function objectSchemas(property, minKeys = 1) {
  const names = fc.constantFrom("a", "b", "class", "type", "default", "description", "items", "x_1");
  return fc
    .dictionary(names, property, { minKeys, maxKeys: 4, noNullPrototype: true })
    .chain((properties) => fc.subarray(Object.keys(properties)).map((required) => object(properties, required)));
}

const nullable = (schema) =>
  schema.map((value) => (typeof value.type === "string" ? { ...value, type: [value.type, "null"] } : value));
const additionalProperties = some({ additionalProperties: fc.boolean() });

function field(depth) {
  const leaves = [scalar, nullable(scalar), constant({ $ref: "#/enums/Colour", type: ["string", "null"] })];
  if (depth === 0) return fc.oneof(...leaves);
  const nested = merged(objectSchemas(field(depth - 1)), additionalProperties, described);
  const shared = merged(
    constant({ $ref: "#/types/Shared" }),
    fc.oneof(constant({}), constant({ type: ["object", "null"] }), nested),
  );
  return fc.oneof(...leaves, arraySchemas(field(depth - 1)), nested, nullable(nested), shared);
}

const input = fc
  .tuple(objectSchemas(fc.oneof(scalar, arraySchemas(scalar)), 0), some({ preset: defaulted }))
  .map(([schema, optional]) => ({ ...schema, properties: { ...schema.properties, ...optional } }));
const tool = fc.record({
  title: textNeedingEscapes,
  description: textNeedingEscapes,
  input,
  output: merged(objectSchemas(field(2)), additionalProperties),
});

export const manifests = fc
  .record({
    tools: fc.array(tool, { minLength: 1, maxLength: 4 }),
    Scalar: scalar.filter(({ $ref }) => $ref !== "#/types/Scalar"),
    Shared: merged(objectSchemas(field(0)), additionalProperties, described),
    content: fc.option(merged(objectSchemas(field(1)), additionalProperties), { nil: undefined, freq: 3 }),
    text: textNeedingEscapes,
    bare: fc.boolean(),
  })
  .map(({ tools, Scalar, Shared, content, text, bare }) => {
    const small = smallManifest();
    const withText = (entries) => (bare ? [] : entries.map((entry) => ({ ...entry, title: text, description: text })));
    return {
      ...small,
      server: { ...small.server, description: text },
      llms_txt: { Note: text },
      enums: { ...small.enums, Shade: { extends: "Colour", values: { green: { label: `Green ${text}` } } } },
      // Shared comes before the types that it uses.
      types: { Shared, Scalar, Preset: { $ref: "#/types/Size", default: 4 }, ...small.types },
      tools: tools.map((entry, index) => ({ name: index === 0 ? "paint" : `tool_${index}`, ...entry })),
      resources: withText(
        small.resources.map((entry) => ({ ...entry, mime_type: "application/json", output: content })),
      ),
      prompts: withText(small.prompts),
      views: withText(small.views),
    };
  });

/** Values that are valid for a schema, or only just invalid. */
export function boundaryValues(schema) {
  const type = [schema.type].flat()[0];
  const near = {
    string: () => fc.constantFrom(...(schema.format ? TIMES : [...STRINGS, ...(schema.enum ?? [])])),
    integer: () => fc.constantFrom(...NUMBERS),
    number: () => fc.constantFrom(...NUMBERS),
    boolean: () => fc.boolean(),
    array: () => fc.array(boundaryValues(schema.items), { maxLength: 6 }),
    object: () =>
      merged(
        some(
          Object.fromEntries(Object.entries(schema.properties).map(([name, child]) => [name, boundaryValues(child)])),
        ),
        fc.constantFrom({}, {}, {}, { unknown: 1 }),
      ),
  }[type]();
  return fc.oneof(
    { weight: 10, arbitrary: near },
    { weight: 1, arbitrary: fc.constantFrom(null, null, "1", 1, [], {}) },
  );
}
