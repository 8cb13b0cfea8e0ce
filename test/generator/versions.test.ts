import { describe, expect, test } from "vitest";
import { checkVersion } from "../../generator/check/version.ts";
import { PROJECT_ROOT } from "../../generator/command.ts";
import { loadModel } from "../../generator/load/load.ts";
import { buildModel } from "../../generator/model/model.ts";
import { readRecord, releaseOf, versionFault, writeRecord } from "../../generator/release/release.ts";
import { changed, smallManifest, temporaryProject } from "./project.ts";

const spec = loadModel(PROJECT_ROOT);
const release = (changes) => releaseOf(buildModel({ ...spec, manifest: changed(changes) }));
const last = release({});
const INPUT = "tools.0.input.properties";
const OUTPUT = "tools.0.output.properties";
const [tool] = smallManifest().tools;

/** The lowest version that may follow 1.2.3 with these changes. */
function lowestVersion(changes) {
  return ["1.2.3", "1.2.4", "1.3.0", "2.0.0"].find(
    (version) => !versionFault(last, release({ ...changes, "server.version": version })),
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
    expect(lowestVersion(changes)).toBe(version);
  });
});

test("the failure names the change and the version to set", () => {
  const [failure] = checkVersion(last, release({ "types.Size.maximum": 8, "server.version": "1.3.0" })).failures;
  expect(failure).toContain("major: tool paint > arguments > size: maximum was 9, and is 8");
  expect(failure).toContain("Set server.version to 2.0.0");
});

test("a version cannot go back", () => {
  expect(versionFault(last, release({ "server.version": "1.2.2" }))).toContain("older than the released 1.2.3");
});

test("the check passes only when the record is the manifest's own surface and version", () => {
  expect(checkVersion(last, last).failures).toEqual([]);
  for (const recorded of [undefined, last]) {
    const { failures } = checkVersion(recorded, release({ tools: [], "server.version": "2.0.0" }));
    expect(failures).toEqual([expect.stringContaining("npm run record")]);
  }
});

test("a record reads back as it was written, and a damaged one is refused", () => {
  const project = temporaryProject("spec");
  writeRecord(project.root, last);
  expect(readRecord(project.root)).toEqual(last);
  project.write("spec/released.json", "<<<<<<< HEAD");
  expect(() => readRecord(project.root)).toThrow("spec/released.json is damaged");
});
