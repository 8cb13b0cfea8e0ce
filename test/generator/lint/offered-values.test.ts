import { expect, test } from "vitest";
import { buildToolDefinition } from "../../../generator/model/mcp-definitions.ts";
import { ARGUMENT, changed, compileManifest, findProblems, testManifestProblems } from "../support/manifests.ts";

const colour = (description) => ({ [ARGUMENT]: { $ref: "#/enums/Colour", description } });

testManifestProblems([
  [colour("A colour, such as red or green."), 'offers "green", which a client that validates would refuse'],
  [colour("The colour: red, blue or Red."), 'offers "Red"'],
  [colour('Send "any" for all.'), 'offers "any"'],
  [{ [ARGUMENT]: { $ref: "#/types/Size", description: "Defaults to 10." } }, 'offers "10"'],
  [{ [ARGUMENT]: { type: "string", pattern: "^[0-9-]+$", description: "A day. 7d also works." } }, 'offers "7d"'],
  [
    { [ARGUMENT]: { type: "array", items: { $ref: "#/enums/Colour" }, description: "Some, e.g. `pink`." } },
    'offers "pink"',
  ],
]);

test.each([
  "One of: red, blue. Defaults to the wall's own.",
  "Ignored when `size` is given; see `paint`.",
  "A colour, such as the one that's there or a user's favourite.",
])("the description %j offers nothing that is refused", (description) => {
  expect(findProblems(colour(description))).toEqual([]);
});

test.each([
  { type: "string", format: "date-time" },
  { type: "string", format: "date-time", "x-kind": "period-end" },
  { type: "string", pattern: "^[0-9-]{10}$", "x-kind": "date" },
])("the time argument %j is listed as any string, so its text and examples may offer 7d", (schema) => {
  const description = "A time. today or 7d also works.";
  const model = compileManifest(
    changed({
      [ARGUMENT]: { ...schema, description, examples: ["7d"] },
      [`${ARGUMENT}s`]: { type: "array", items: schema },
      "tools.0.examples": [{ wall: "north", extra: "7d", extras: ["today"] }],
    }),
  );
  const { extra, extras } = buildToolDefinition(model.manifest, model.tools[0]).inputSchema.properties;
  expect([extra, extras.items]).toEqual([{ type: "string", description, examples: ["7d"] }, { type: "string" }]);
});
