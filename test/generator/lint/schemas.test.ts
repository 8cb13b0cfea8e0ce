import { ARGUMENT, FIELD, testManifestProblems } from "../support/manifests.ts";

testManifestProblems([
  [{ [ARGUMENT]: { $ref: "#/types/Size", default: 10 } }, "The default 10 does not match its schema: it must be <= 9"],
  [{ [ARGUMENT]: { type: "string", examples: [3] } }, "The example 3 does not match its schema"],
  [{ "tools.0.input.required": ["wall", "size"] }, '"size" is required and has a default.'],
  [{ "tools.0.input.required": ["wal"] }, 'Unknown required property "wal". Did you mean "wall"?'],
  [{ "tools.0.input.properties.constructor": { type: "string" } }, "Every JavaScript object has"],
  [{ [ARGUMENT]: { description: "No type." } }, "This schema has no type."],
  [{ [ARGUMENT]: { type: "integer", enum: [1, 2] } }, "An enum of integers breaks some clients."],
  [{ [ARGUMENT]: { type: "string", enum: [1] } }, "must be strings"],
  [{ [ARGUMENT]: { type: "string", enum: ["a", null] } }, "null is not an enum value."],
  [{ [ARGUMENT]: { $ref: "#/enums/Colour", maxLength: 3 } }, '"maxLength" beside an enum is lost'],
  [{ [ARGUMENT]: { type: "string", format: "date" } }, 'The format "date" breaks some clients.'],
  [{ [ARGUMENT]: { type: "string", pattern: "(", default: "a" } }, "Invalid regular expression"],
  [{ [ARGUMENT]: { type: "string", minimum: 1 } }, '"minimum" does not apply to the type string.'],
  [{ [ARGUMENT]: { $ref: "#/types/Size", minimum: 10 } }, "No value fits both minimum 10 and maximum 9."],
  [{ [ARGUMENT]: { $ref: "#/types/Size", exclusiveMinimum: 2 } }, "is lost in the conversion to zod. Keep one."],
  [{ [FIELD]: { type: "array" } }, 'A list needs "items".'],
  [{ [FIELD]: { type: "object" } }, 'An object needs "properties"'],
]);
