import { ARGUMENT, object, testManifestProblems } from "../support/manifests.ts";

testManifestProblems([
  [{ "tools.0.examples": [{ wall: "north", colur: "red" }] }, "must not have additional properties (colur)"],
  [{ "prompts.0.examples": [{ room: 1 }] }, "room must be string"],
  [{ "tools.0.input.additionalProperties": true }, "An input declares no extra properties"],
  [{ "tools.0.input": { type: "string" } }, "An input must be an object."],
  [{ [ARGUMENT]: { type: ["string", "null"] } }, "cannot be null"],
  [{ [ARGUMENT]: object({ inner: { type: "string" } }) }, "inputs are flat"],
  [{ "prompts.0.input.properties.room": { type: "array", items: { type: "string" } } }, "only a tool can be sent"],
  [{ "resources.0.uri": "wire://wall/{id}/{side}" }, "{side} is not described."],
  [{ "resources.0.uri": "wire://wall" }, 'Unknown template variable "id"'],
  [{ "resources.0.input.required": [] }, 'Add "id" to required.'],
]);
