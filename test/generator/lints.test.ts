import { describe, expect, test } from "vitest";
import { Refusal } from "../../generator/command.ts";
import { loadModel } from "../../generator/load/load.ts";
import { changed, object, smallManifest, temporaryProject } from "./project.ts";

const project = temporaryProject("spec");
const ARGUMENT = "tools.0.input.properties.extra";
const FIELD = "tools.0.output.properties.extra";
const [tool] = smallManifest().tools;
const [resource] = smallManifest().resources;

function problems(changes, file = "mcp") {
  const path = `spec/${file}.yaml`;
  const original = project.read(path);
  project.write("spec/mcp.yaml", JSON.stringify(changed(file === "mcp" ? changes : {}), null, 1));
  if (file !== "mcp") project.edit(path, (data) => changed(changes, data));
  try {
    loadModel(project.root);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.message.split("\n").slice(0, -2);
  } finally {
    project.write(path, original);
  }
}

test("the small manifest has no problem", () => {
  expect(problems({})).toEqual([]);
});

describe("a mistake in the manifest is reported once, with its mend", () => {
  const cases = [
    [{ "tools.0.titel": "T", "tools.0.title": undefined }, 'Unknown key "titel". Did you mean "title"?'],
    [{ "tools.0.output": undefined }, '"output" is missing. Add it.'],
    [{ "server.spec_version": 1 }, "Put 1 in quotes."],
    [{ "tools.0.name": "Paint" }, '"Paint" has the wrong form.'],
    [{ tools: "none" }, '"tools" must be a list.'],
    [{ [ARGUMENT]: { type: "strnig" } }, 'Did you mean "string"?'],
    [{ [ARGUMENT]: { type: "string", "and more": null } }, "put text that holds a comma in quotes"],
    [{ [ARGUMENT]: { $ref: "#/types/Sise" } }, 'Did you mean "#/types/Size"?'],
    [{ [ARGUMENT]: { $ref: "#/types/Colour" } }, 'Did you mean "#/enums/Colour"?'],
    [{ "types.Size": 7 }, '"Size" must be a mapping'],
    [{ "types.Tree": object({ left: { $ref: "#/types/Tree" } }) }, "leads back to Tree"],
    [{ "enums.Colour.extends": "Colour" }, 'Unknown earlier enum "Colour"'],
    [{ "enums.Colour.values.blue.aliases": ["RED"] }, '"RED" already stands for the value "red"'],
    [{ "tools.1": tool }, 'The tool "paint" is declared twice.'],
    [{ "tools.1": { ...tool, name: "wall_resource" } }, "both become wallResource in code"],
    [{ "types.PaintInput": { type: "string" } }, "both become PaintInput in code"],
    [{ "tools.1": { ...tool, name: "delete" } }, "which is reserved"],
    [{ "types.Date": { type: "string" } }, "which is reserved"],
    [{ "resources.1": { ...resource, name: "other" } }, '"wall" has this address already.'],
    [{ "tools.0.view": "wires" }, 'Unknown view "wires". Did you mean "wire"?'],
    [{ "tools.0.endpoint": "nowhere" }, 'Unknown endpoint "nowhere". Use one of: main'],
    [{ "listing.positive_prompts.0.tool": "pant" }, 'Unknown tool "pant"'],
    [{ "annotations.openWorldHint": undefined }, '"openWorldHint" is missing.'],
    [{ "tools.0.annotations": { destructiveHint: true } }, "contradicts readOnlyHint"],
    [{ "annotations.idempotentHint": false }, "contradicts readOnlyHint"],
    [{ "tools.0.description": "é".repeat(1000) }, "with the citation sentence, and clients cut text at 2 KB"],
    [{ "server.instructions": "a".repeat(2049) }, "Shorten it by 1."],
    [{ "server.url": "https://example.com/other" }, "End it with /mcp."],
    [{ [ARGUMENT]: { $ref: "#/types/Size", default: 10 } }, "The default 10 breaks its own schema: it must be <= 9"],
    [{ [ARGUMENT]: { type: "string", examples: [3] } }, "The example 3 breaks its own schema"],
    [{ "tools.0.examples": [{ wall: "north", colur: "red" }] }, "must not have additional properties (colur)"],
    [{ "prompts.0.examples": [{ room: 1 }] }, "room must be string"],
    [{ "tools.0.input.required": ["wall", "size"] }, '"size" is required and has a default.'],
    [{ "tools.0.input.required": ["wal"] }, 'Unknown required property "wal". Did you mean "wall"?'],
    [{ "tools.0.input.additionalProperties": true }, "An input is closed"],
    [{ "tools.0.input": { type: "string" } }, "An input must be an object."],
    [{ "tools.0.output": { type: "array", items: { type: "string" } } }, "whose root is no object"],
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
    [{ [ARGUMENT]: { $ref: "#/types/Size", exclusiveMinimum: 2 } }, "is lost on the way to zod. Keep one."],
    [{ [ARGUMENT]: { type: ["string", "null"] } }, "cannot be null"],
    [{ [ARGUMENT]: object({ inner: { type: "string" } }) }, "inputs are flat"],
    [{ "prompts.0.input.properties.room": { type: "array", items: { type: "string" } } }, "only a tool can be sent"],
    [{ [FIELD]: { type: "array" } }, 'A list needs "items".'],
    [{ [FIELD]: { type: "object" } }, 'An object needs "properties"'],
    [{ [FIELD]: { type: "string", default: "a" } }, "which only an argument can have"],
    [{ "resources.0.uri": "wire://wall/{id}/{side}" }, "{side} is not described."],
    [{ "resources.0.uri": "wire://wall" }, 'Unknown template variable "id"'],
    [{ "resources.0.input.required": [] }, 'Add "id" to required.'],
  ];
  test.each(cases.map((pair) => pair.toReversed()))("%s", (message, changes) => {
    const found = problems(changes);
    expect(found).toEqual([expect.stringContaining(message)]);
    expect(found[0]).toMatch(/^spec\/mcp\.yaml:\d+:\d+: /);
  });
});

test("each keyword that breaks a client or is lost on the way to zod is refused with its reason", () => {
  const keywords = ["anyOf", "oneOf", "allOf", "$schema", "$defs", "prefixItems", "minProperties", "dependentRequired"];
  const found = problems(Object.fromEntries(keywords.map((keyword) => [`tools.0.input.${keyword}`, 1])));
  expect(found).toEqual(keywords.map((keyword) => expect.stringContaining(`"${keyword}" is refused: `)));
});

test("a paged tool is told everything that paging needs", () => {
  const found = problems({ "tools.0.paged": "done" }).join("\n");
  for (const need of ["required list", '"limit"', '"cursor"', '"total"', '"next_cursor"'])
    expect(found).toContain(need);
});

test.each([
  ["roster", { "publications.22": undefined }, "locked at 24 publications, and has 23. Add 1."],
  ["roster", { size: 25 }, '"size" cannot be 25. Write 24.'],
  ["roster", { "publications.8.name": "Tech Crunch" }, '"Tech Crunch" already stands for TechCrunch.'],
  ["roster", { "publications.8.tier": 3 }, "no longer match this fingerprint"],
  ["roster", { "publications.8.tier": 5 }, "There is no tier 5."],
  ["roster", { "publications.8.feed_type": "rs" }, 'Did you mean "rss"?'],
  ["roster", { "publications.8.feeds.0.query": "AI" }, "Give exactly one."],
  ["vocabulary", { "topics.opnai": { company: "openai" } }, 'Unknown topic "opnai". Did you mean "openai"?'],
  ["vocabulary", { "categories.funding": undefined }, 'No story can be given the category "funding".'],
  ["vocabulary", { "companies.openai.publishers": ["OpenAI Blg"] }, 'Did you mean "OpenAI Blog"?'],
])("a mistake in the %s is reported (%#)", (file, changes, message) => {
  const own = problems(changes, file).filter((problem) => problem.startsWith(`spec/${file}.yaml:`));
  expect(own).toContainEqual(expect.stringContaining(message));
});

test("a publication's aliases and feeds change without a new fingerprint", () => {
  expect(problems({ "publications.8.aliases": ["VB"], "publications.8.feeds": [] }, "roster")).toEqual([]);
});
