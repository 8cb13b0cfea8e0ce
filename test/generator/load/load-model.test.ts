import { expect, onTestFinished, test } from "vitest";
import { loadModel } from "../../../generator/load/load-model.ts";
import { findProblems, smallManifest } from "../support/manifests.ts";
import { temporaryProject } from "../support/project.ts";

const project = temporaryProject("spec");
const manifest = project.read("spec/mcp.yaml");

function load(content) {
  project.write("spec/mcp.yaml", content);
  return loadModel(project.root);
}

const model = load(manifest);

function locate(text, marker) {
  const lines = text.slice(0, text.indexOf(marker)).split("\n");
  return `spec/mcp.yaml:${lines.length}:${lines.at(-1).length + 1}: `;
}

test("the small manifest has no problem", () => {
  expect(findProblems({})).toEqual([]);
});

const INVALID_TOOLS = `tools:
  - name: first
    title: First
    description: Has three mistakes.
    colour: red
    input:
      type: object
      properties:
        size: { type: integer, maximum: 5, default: 6 }
    output: { $ref: "#/types/Nothing" }
  - { name: second, title: 2, description: Has one., input: { type: object }, output: { type: string } }
`;

test.each(["\n", "\r\n"])("all problems are reported at once, each at its line and column (line end %j)", (lineEnd) => {
  const text = manifest.replace(/^tools:\n/m, INVALID_TOOLS);
  const lines = ["colour: red", "default: 6", '$ref: "#/types/Nothing"', "title: 2"].map(
    (marker) => `${locate(text, marker)}.+\n`,
  );
  expect(() => load(text.replaceAll("\n", lineEnd))).toThrow(new RegExp(`^${lines.join("")}\n4 problems in spec/`));
});

test.each([
  ["with a byte-order mark", Buffer.from(`\uFEFF${manifest}`)],
  ["with CRLF", Buffer.from(manifest.replaceAll("\n", "\r\n"))],
  ["as UTF-16LE", Buffer.from(`\uFEFF${manifest}`, "utf16le")],
  ["as UTF-16BE without a byte-order mark", Buffer.from(manifest, "utf16le").swap16()],
])("a manifest saved %s gives the same model", (_name, bytes) => {
  expect(load(bytes)).toEqual(model);
});

test("a manifest in a code page is rejected, not misread", () => {
  expect(() => load(Buffer.from(`# café\n${JSON.stringify(smallManifest())}`, "latin1"))).toThrow(
    "spec/mcp.yaml:1:6: This character is not in UTF-8.",
  );
});

test("an empty manifest is rejected", () => {
  expect(() => load("")).toThrow("spec/mcp.yaml:1:1: The file must be a mapping");
});

test("a syntax error is reported with its location", () => {
  expect(() => load("more: *bold\n")).toThrow("spec/mcp.yaml:1:7: *bold refers to an anchor");
});

test("a JSON Schema that is not JSON is named", () => {
  const schema = project.read("spec/mcp.schema.json");
  onTestFinished(() => project.write("spec/mcp.schema.json", schema));
  project.write("spec/mcp.schema.json", "{");
  expect(() => load(manifest)).toThrow(/^spec\/mcp\.schema\.json: .*JSON/);
});
