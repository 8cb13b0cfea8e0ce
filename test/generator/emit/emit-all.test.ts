// Property tests of the generated code, on random manifests.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { UserError } from "../../../generator/command.ts";
import { formatFiles } from "../../../generator/emit/code/format.ts";
import { emitAll } from "../../../generator/emit/emit-all.ts";
import { stripExtensions } from "../../../generator/model/json-schema.ts";
import { buildToolDefinition } from "../../../generator/model/mcp-definitions.ts";
import { changed, compileManifest, smallManifest } from "../support/manifests.ts";
import { temporaryProject } from "../support/project.ts";
import { boundaryValues, manifests } from "../support/random-manifests.ts";

const SEED = 20260101;
const project = temporaryProject("tsconfig.json", "package.json");
const samples = await fc.sample(manifests, { seed: SEED, numRuns: 16 });
const models = samples.map((manifest) => compileManifest(manifest));

async function importTools(index) {
  const { register } = await import(join(project.root, `generated/${index}/registration.ts`));
  return register({ tools: {}, resources: {}, prompts: {} }).tools;
}

beforeAll(() => {
  const modules = models.flatMap((model, index) => {
    mkdirSync(join(project.root, `generated/${index}`), { recursive: true });
    return Object.entries(emitAll(model))
      .filter(([path]) => /^generated\/\w+\.ts$/.test(path))
      .map(([path, text]) => [path.replace("/", `/${index}/`), text]);
  });
  for (const [path, text] of Object.entries(formatFiles(Object.fromEntries(modules)))) project.write(path, text);
});

test("the code generated from any manifest compiles under the project's settings", async () => {
  expect(await project.typecheck("generated")).toEqual({ status: 0, output: "" });
});

test("quotes, backticks and comment marks in a manifest stay text", async () => {
  for (const [index, manifest] of samples.entries()) {
    const served = (await importTools(index)).map(({ definition }) => [definition.title, definition.description]);
    expect(served).toEqual(
      manifest.tools.map((tool) => [tool.title, `${tool.description} ${manifest.citation_sentence}`]),
    );
    const { server } = await import(join(project.root, `generated/${index}/catalogue.ts`));
    expect(server).toEqual(manifest.server);
  }
});

/** Each subschema with its zod counterpart. Testing them one by one keeps an error in one from masking another. */
function* pairSubschemas(schema, zod) {
  yield [schema, zod];
  let core = zod;
  while (core.def.innerType) core = core.def.innerType;
  if (schema.items) yield* pairSubschemas(schema.items, core.element);
  for (const [name, child] of Object.entries(schema.properties ?? {})) yield* pairSubschemas(child, core.shape[name]);
}

test("zod and ajv accept the same values, and fill in the same defaults", async () => {
  const ajv = addFormats(
    new Ajv2020({ useDefaults: true, strictSchema: "log", logger: false, code: { optimize: false } }),
  );
  const validators = new Map();
  const verdicts = { true: 0, false: 0 };
  for (const [index, model] of models.entries()) {
    for (const [position, { definition, input, output }] of (await importTools(index)).entries()) {
      const tool = model.tools[position];
      expect(definition).toEqual(buildToolDefinition(model.manifest, tool));
      expect(JSON.stringify(definition)).not.toMatch(/"\$ref"|"x-/);
      for (const [schema, zod] of [
        ...pairSubschemas(stripExtensions(tool.input), input),
        ...pairSubschemas(stripExtensions(tool.output), output),
      ]) {
        // The manifests have many subschemas in common, and ajv's own cache needs the same object.
        const json = JSON.stringify(schema);
        const accepts = validators.get(json) ?? ajv.compile(schema);
        validators.set(json, accepts);
        const agree = fc.property(boundaryValues(schema), (value) => {
          const filled = structuredClone(value);
          const parsed = zod.safeParse(value);
          expect(parsed.success, json).toBe(accepts(filled));
          if (parsed.success && zod === input) expect(parsed.data).toEqual(filled);
          verdicts[parsed.success]++;
        });
        await fc.assert(agree, { seed: SEED, numRuns: 40 });
      }
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(2000);
});

function listPaths(value, prefix = "") {
  if (!(value instanceof Object)) return [];
  return Object.entries(value).flatMap(([key, part]) => [prefix + key, ...listPaths(part, `${prefix}${key}.`)]);
}

test("any value at any path of a manifest either generates code or is reported with its location", async () => {
  const paths = listPaths(smallManifest()).filter((path) => !/^(listing|server|enums\.(Topic|Category))\./.test(path));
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
        expect(emitAll(compileManifest(changed({ [path]: value })))).toHaveProperty(["generated/schemas.ts"]);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
        expect(error.message).toMatch(/^spec\/\w+\.yaml:\d+:\d+: /);
      }
    }),
    { seed: 3, numRuns: 60 },
  );
});
