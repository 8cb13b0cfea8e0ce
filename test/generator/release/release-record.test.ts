import { describe, expect, test } from "vitest";
import { buildModel } from "../../../generator/model/model.ts";
import { buildRelease, findVersionError, readRecord, writeRecord } from "../../../generator/release/release-record.ts";
import { changed, smallManifest, specFiles } from "../support/manifests.ts";
import { temporaryProject } from "../support/project.ts";

const project = temporaryProject("spec");
const spec = { roster: specFiles.roster.data, vocabulary: specFiles.vocabulary.data };
const release = (changes) => buildRelease(buildModel({ ...spec, manifest: changed(changes) }));
const previous = release({});
const INPUT = "tools.0.input.properties";
const OUTPUT = "tools.0.output.properties";
const [tool] = smallManifest().tools;

/** The lowest version that may follow 1.2.3 with these changes. */
function findLowestVersion(changes) {
  return ["1.2.3", "1.2.4", "1.3.0", "2.0.0"].find(
    (version) => !findVersionError(previous, release({ ...changes, "server.version": version })),
  );
}

describe.each([
  [
    "2.0.0",
    {
      "a removed tool": { tools: [] },
      "a renamed tool": { "tools.0.name": "decorate" },
      "a tool on another endpoint": { "tools.0.endpoint": "research" },
      "a changed hint": { "tools.0.annotations": { readOnlyHint: false } },
      "a moved resource": { "resources.0.uri": "wire://walls/{id}" },
      "a resource of another type": { "resources.0.mime_type": "text/markdown" },
      "a removed prompt argument": { "prompts.0.input": undefined },
      "a new required argument": { [`${INPUT}.coats`]: { type: "integer" }, "tools.0.input.required.1": "coats" },
      "an argument made required": { "tools.0.input.required.1": "colour" },
      "a lowered maximum in a shared type": { "types.Size.maximum": 8 },
      "a raised minimum": { "types.Size.minimum": 2 },
      "a new pattern": { [`${INPUT}.wall.pattern`]: "^a" },
      "a lowered limit on every string": { "limits.argument_chars": 10 },
      "a removed enum value": { "enums.Colour.values.red": undefined },
      "a changed default": { [`${INPUT}.size.default`]: 3 },
      "a removed result field": { [`${OUTPUT}.colour`]: undefined },
      "a result field made optional": { "tools.0.output.required": [] },
      "a result field made nullable": { [`${OUTPUT}.done.type`]: ["boolean", "null"] },
    },
  ],
  [
    "1.3.0",
    {
      "a new tool with a required argument": { "tools.1": { ...tool, name: "decorate" } },
      "a new prompt": { "prompts.1": { name: "more", title: "More", description: "More." } },
      "a new optional argument": { [`${INPUT}.coats`]: { type: "integer" } },
      "an argument made optional": { "tools.0.input.required": [] },
      "a raised maximum": { "types.Size.maximum": 10 },
      "an integer widened to a number": { "types.Size.type": "number" },
      "a new enum value": { "enums.Colour.values.green": { label: "Green" } },
      "a new required result field": { [`${OUTPUT}.cost`]: { type: "number" }, "tools.0.output.required.1": "cost" },
      "a view for a tool": { "tools.0.view": "wire" },
    },
  ],
  [
    "1.2.3",
    {
      "new wording": {
        "tools.0.description": "Other.",
        [`${INPUT}.wall.description`]: "Other.",
        citation_sentence: "Cite.",
      },
      "reordered enum values": { "enums.Colour.values": { blue: { label: "Blue" }, red: { label: "Red" } } },
      "a renamed shared type": { "types.Width": smallManifest().types.Size, [`${INPUT}.size.$ref`]: "#/types/Width" },
    },
  ],
])("after 1.2.3, the lowest version is %s", (version, cases) => {
  test.each(Object.entries(cases))("for %s", (_name, changes) => {
    expect(findLowestVersion(changes)).toBe(version);
  });
});

test("a version cannot decrease", () => {
  expect(findVersionError(previous, release({ "server.version": "1.2.2" }))).toContain("older than the released 1.2.3");
});

test("a record reads back as it was written, and a corrupt one is rejected", () => {
  writeRecord(project.root, previous);
  expect(readRecord(project.root)).toEqual(previous);
  project.write("spec/released.json", "<<<<<<< HEAD");
  expect(() => readRecord(project.root)).toThrow("spec/released.json is corrupt");
});
