import { expect, test } from "vitest";
import { ARGUMENT, findProblems, testManifestProblems } from "../support/manifests.ts";

testManifestProblems([
  [{ "tools.0.titel": "T", "tools.0.title": undefined }, 'Unknown key "titel". Did you mean "title"?'],
  [{ "tools.0.output": undefined }, '"output" is missing. Add it.'],
  [{ "server.spec_version": 1 }, "Put 1 in quotes."],
  [{ "tools.0.name": "Paint" }, '"Paint" has the wrong form.'],
  [{ tools: "none" }, '"tools" must be a list.'],
  [{ [ARGUMENT]: { type: "strnig" } }, 'Did you mean "string"?'],
  [{ [ARGUMENT]: { type: "string", "and more": null } }, "put text that holds a comma in quotes"],
  [{ "types.Size": 7 }, '"Size" must be a mapping'],
  [{ "annotations.openWorldHint": undefined }, '"openWorldHint" is missing.'],
]);

test("each keyword that breaks a client or is lost in the conversion to zod is rejected with its reason", () => {
  const keywords = ["anyOf", "oneOf", "allOf", "$schema", "$defs", "prefixItems", "minProperties", "dependentRequired"];
  const problems = findProblems(Object.fromEntries(keywords.map((keyword) => [`tools.0.input.${keyword}`, 1])));
  expect(problems).toEqual(keywords.map((keyword) => expect.stringContaining(`"${keyword}" is not supported: `)));
});
