// A small manifest for tests to change, and helpers that compile it in memory.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT_ROOT, UserError } from "../../../generator/command.ts";
import { compileSpec, readSpecFile, validateSpecFile } from "../../../generator/load/load-model.ts";
import { parseYaml } from "../../../generator/load/parse-yaml.ts";
import { readSpecSchema } from "../../../generator/load/validate.ts";

const real = parse(readFileSync(join(PROJECT_ROOT, "spec/mcp.yaml"), "utf8"));
const manifestSchema = readSpecSchema(PROJECT_ROOT, "mcp");

/** The project's own roster and vocabulary, parsed once. */
export const specFiles = {
  roster: readSpecFile(PROJECT_ROOT, "roster"),
  vocabulary: readSpecFile(PROJECT_ROOT, "vocabulary"),
};

/** Dotted paths to a new argument and a new result field of the small manifest's tool. */
export const ARGUMENT = "tools.0.input.properties.extra";
export const FIELD = "tools.0.output.properties.extra";

export function object(properties, required = []) {
  return { type: "object", required, properties };
}

/** A manifest with one of everything, so that tests of the rules do not depend on today's tools. */
export function smallManifest() {
  const entry = (name) => ({ name, title: "A title", description: "A description." });
  const { Category, Topic, FeedType } = real.enums;
  return structuredClone({
    ...real,
    server: { ...real.server, version: "1.2.3" },
    enums: { Category, Topic, FeedType, Colour: { values: { red: { label: "Red" }, blue: { label: "Blue" } } } },
    types: { Size: { type: "integer", minimum: 1, maximum: 9 } },
    tools: [
      {
        ...entry("paint"),
        input: object(
          { wall: { type: "string" }, colour: { $ref: "#/enums/Colour" }, size: { $ref: "#/types/Size", default: 2 } },
          ["wall"],
        ),
        output: object({ done: { type: "boolean" }, colour: { $ref: "#/enums/Colour" } }, ["done"]),
      },
    ],
    resources: [
      {
        ...entry("wall"),
        uri: "wire://wall/{id}",
        mime_type: "text/plain",
        input: object({ id: { type: "string" } }, ["id"]),
      },
    ],
    prompts: [{ ...entry("advice"), input: object({ room: { type: "string" } }) }],
    listing: {
      ...real.listing,
      positive_prompts: real.listing.positive_prompts.map((prompt) => ({ ...prompt, tool: "paint" })),
    },
  });
}

/** The small manifest with values set at dotted paths. Undefined removes one. */
export function changed(changes, data = smallManifest()) {
  for (const [path, value] of Object.entries(changes)) {
    const steps = path.split(".");
    const last = steps.pop();
    const parent = steps.reduce((part, step) => part[step], data);
    if (value !== undefined) parent[last] = structuredClone(value);
    else if (Array.isArray(parent)) parent.splice(Number(last), 1);
    else delete parent[last];
  }
  return data;
}

function parseSpecFile(name, text, schema = readSpecSchema(PROJECT_ROOT, name)) {
  return validateSpecFile(parseYaml(`spec/${name}.yaml`, { text, encoding: "utf8" }), schema);
}

/** The model of a manifest, given as text or as data. */
export function compileManifest(manifest, otherFiles = {}) {
  const text = typeof manifest === "string" ? manifest : JSON.stringify(manifest);
  return compileSpec({ ...specFiles, ...otherFiles, manifest: parseSpecFile("mcp", text, manifestSchema) });
}

/** The problems that are reported after changing the small manifest, the roster or the vocabulary. */
export function findProblems(changes, name = "mcp") {
  try {
    if (name === "mcp") compileManifest(changed(changes));
    else {
      const data = changed(changes, structuredClone(specFiles[name].data));
      compileManifest(smallManifest(), { [name]: parseSpecFile(name, JSON.stringify(data)) });
    }
    return [];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return error.message.split("\n").slice(0, -2);
  }
}

/** One test for each pair of changes to the small manifest and the single problem that they must cause. */
export function testManifestProblems(cases) {
  test.each(cases.map((pair) => pair.toReversed()))("reports once, with its location: %s", (message, changes) => {
    const problems = findProblems(changes);
    expect(problems).toEqual([expect.stringContaining(message)]);
    expect(problems[0]).toMatch(/^spec\/mcp\.yaml:\d+:\d+: /);
  });
}
