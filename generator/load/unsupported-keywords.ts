// The JSON Schema keywords that a manifest may not use, each with the reason and the fix.

const COMBINATOR_REASON =
  "clients reject it at the root of an input, and zod does not keep it faithfully. Write one flat schema, and check the rule in the handler.";
const ZOD_REASON = "it is lost or changed in the conversion to zod. Remove it, and check the rule in the handler.";
const DIALECT_REASON = "some clients reject a schema that names its dialect or id. Remove it.";
const DEFINITIONS_REASON = "clients do not follow references. Move the schemas to `types`, and refer to #/types/NAME.";
const TUPLE_REASON = "it is lost in the conversion to zod. Give the list one `items` schema, or use an object.";

export const UNSUPPORTED_KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    anyOf: COMBINATOR_REASON,
    oneOf: COMBINATOR_REASON,
    allOf: COMBINATOR_REASON,
    not: ZOD_REASON,
    if: ZOD_REASON,
    // biome-ignore lint/suspicious/noThenProperty: the name of a JSON Schema keyword
    then: ZOD_REASON,
    else: ZOD_REASON,
    minProperties: ZOD_REASON,
    maxProperties: ZOD_REASON,
    dependentRequired: ZOD_REASON,
    dependentSchemas: ZOD_REASON,
    dependencies: ZOD_REASON,
    propertyNames: ZOD_REASON,
    patternProperties: ZOD_REASON,
    unevaluatedProperties: ZOD_REASON,
    unevaluatedItems: ZOD_REASON,
    contains: ZOD_REASON,
    minContains: ZOD_REASON,
    maxContains: ZOD_REASON,
    uniqueItems: ZOD_REASON,
    multipleOf: "zod and ajv round it differently. Remove it, and check the rule in the handler.",
    contentEncoding: ZOD_REASON,
    contentMediaType: ZOD_REASON,
    prefixItems: TUPLE_REASON,
    additionalItems: TUPLE_REASON,
    const: "zod drops every keyword beside it. Use an `enum` of one string, or equal `minimum` and `maximum`.",
    nullable: 'it is OpenAPI, which clients ignore. Write type: [TYPE, "null"].',
    $schema: DIALECT_REASON,
    $id: DIALECT_REASON,
    $defs: DEFINITIONS_REASON,
    definitions: DEFINITIONS_REASON,
  }),
);
