const COMBINATION =
  "clients reject it at the root of an input, and zod does not keep it faithfully. Write one flat schema, and check the rule in the handler.";
const LOST = "it is lost or changed on the way to zod. Remove it, and check the rule in the handler.";
const DIALECT = "some clients reject a schema that names its dialect or address. Remove it.";
const DEFINITIONS = "clients do not follow references. Move the schemas to `types`, and refer to #/types/NAME.";
const TUPLE = "it is lost on the way to zod. Give the list one `items` schema, or use an object.";

/** Keywords of JSON Schema that a manifest may not use, and why. */
export const REFUSED_KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    anyOf: COMBINATION,
    oneOf: COMBINATION,
    allOf: COMBINATION,
    not: LOST,
    if: LOST,
    // biome-ignore lint/suspicious/noThenProperty: the name of a JSON Schema keyword
    then: LOST,
    else: LOST,
    minProperties: LOST,
    maxProperties: LOST,
    dependentRequired: LOST,
    dependentSchemas: LOST,
    dependencies: LOST,
    propertyNames: LOST,
    patternProperties: LOST,
    unevaluatedProperties: LOST,
    unevaluatedItems: LOST,
    contains: LOST,
    minContains: LOST,
    maxContains: LOST,
    uniqueItems: LOST,
    multipleOf: "zod and ajv round it differently. Remove it, and check the rule in the handler.",
    contentEncoding: LOST,
    contentMediaType: LOST,
    prefixItems: TUPLE,
    additionalItems: TUPLE,
    const: "zod drops every keyword beside it. Use an `enum` of one string, or equal `minimum` and `maximum`.",
    nullable: 'it is OpenAPI, which clients ignore. Write type: [TYPE, "null"].',
    $schema: DIALECT,
    $id: DIALECT,
    $defs: DEFINITIONS,
    definitions: DEFINITIONS,
  }),
);
