import { expect, test } from "vitest";
import { FIELD, findProblems, testManifestProblems } from "../support/manifests.ts";

testManifestProblems([
  [
    { "resources.0.output": { $ref: "#/types/Nothing" }, "resources.0.mime_type": "application/json" },
    "Unknown reference",
  ],
  [{ "resources.0.output": { type: "object", additionalProperties: true } }, "Only a JSON resource has an output"],
  [{ "tools.0.view": "wires" }, 'Unknown view "wires". Did you mean "wire"?'],
  [{ "tools.0.endpoint": "nowhere" }, 'Unknown endpoint "nowhere". Use one of: main'],
  [{ "listing.positive_prompts.0.tool": "pant" }, 'Unknown tool "pant"'],
  [{ "tools.0.annotations": { destructiveHint: true } }, "contradicts readOnlyHint"],
  [{ "annotations.idempotentHint": false }, "contradicts readOnlyHint"],
  [{ "tools.0.output": { type: "array", items: { type: "string" } } }, "whose root is not an object"],
  [{ [FIELD]: { type: "string", default: "a" } }, "which only an argument can have"],
]);

test("a paged tool gets a problem for each field that pagination needs", () => {
  const problems = findProblems({ "tools.0.paged": "done" }).join("\n");
  for (const need of ["required list", '"limit"', '"cursor"', '"total"', '"next_cursor"'])
    expect(problems).toContain(need);
});
