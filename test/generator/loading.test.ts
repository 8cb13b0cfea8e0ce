import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../generator/command.ts";
import { emitAll } from "../../generator/emit/all.ts";
import { loadModel } from "../../generator/load/load.ts";
import { changed, smallManifest, temporaryProject } from "./project.ts";

const project = temporaryProject("spec");
const manifest = project.read("spec/mcp.yaml");

function load(content) {
  project.write("spec/mcp.yaml", content);
  return loadModel(project.root);
}

function placeOf(text, marker) {
  const lines = text.slice(0, text.indexOf(marker)).split("\n");
  return `spec/mcp.yaml:${lines.length}:${lines.at(-1).length + 1}: `;
}

const FLAWED_TOOLS = `tools:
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
  const text = manifest.replace(/^tools:\n/m, FLAWED_TOOLS);
  const lines = ["colour: red", "default: 6", '$ref: "#/types/Nothing"', "title: 2"].map(
    (marker) => `${placeOf(text, marker)}.+\n`,
  );
  expect(() => load(text.replaceAll("\n", lineEnd))).toThrow(new RegExp(`^${lines.join("")}\n4 problems in spec/`));
});

test.each([
  ["a repeated key", "limits: {}\n", "limits: {}", "Map keys must be unique. Remove or rename this one."],
  ["a tab", "more:\n\tkey: 1\n", "\tkey", "Tabs are not allowed as indentation. Indent with spaces."],
  ["text that YAML takes for an alias", "more: *bold\n", "*bold", "*bold names no finished anchor"],
  ["an alias inside its own anchor", "more: &loop [*loop]\n", "*loop", "*loop names no finished anchor"],
])("%s is reported at its place", (_name, tail, marker, message) => {
  expect(() => load(manifest + tail)).toThrow(placeOf(manifest + tail, marker) + message);
});

test.each([
  ["with a byte-order mark", Buffer.from(`\uFEFF${manifest}`)],
  ["with CRLF", Buffer.from(manifest.replaceAll("\n", "\r\n"))],
  ["as UTF-16LE", Buffer.from(`\uFEFF${manifest}`, "utf16le")],
  ["as UTF-16BE without a mark", Buffer.from(manifest, "utf16le").swap16()],
])("a manifest saved %s gives the same model", (_name, bytes) => {
  expect(load(bytes)).toEqual(load(manifest));
});

test("a manifest in a code page is refused, not misread", () => {
  expect(() => load(Buffer.from(`# café\n${JSON.stringify(smallManifest())}`, "latin1"))).toThrow(
    "spec/mcp.yaml:1:6: This character is not in UTF-8.",
  );
});

test("an empty manifest is refused", () => {
  expect(() => load("")).toThrow("spec/mcp.yaml:1:1: The file must be a mapping");
});

function pathsIn(value, prefix = "") {
  if (!(value instanceof Object)) return [];
  return Object.entries(value).flatMap(([key, part]) => [prefix + key, ...pathsIn(part, `${prefix}${key}.`)]);
}

test("whatever stands anywhere in a manifest, it is either generated from or refused with a place", async () => {
  const paths = pathsIn(smallManifest()).filter((path) => !/^(listing|server|enums\.(Topic|Category))\./.test(path));
  const values = fc.constantFrom(
    undefined,
    null,
    0,
    "",
    "text",
    true,
    [],
    [null],
    {},
    { type: "array" },
    { $ref: "#/" },
  );
  await fc.assert(
    fc.property(fc.constantFrom(...paths), values, (path, value) => {
      try {
        expect(emitAll(load(JSON.stringify(changed({ [path]: value }))))).toHaveProperty(["generated/schemas.ts"]);
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
        expect(error.message).toMatch(/^spec\/\w+\.yaml:\d+:\d+: /);
      }
    }),
    { seed: 3, numRuns: 60 },
  );
});
