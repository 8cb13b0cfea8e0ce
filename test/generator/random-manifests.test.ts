import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { emitAll } from "../../generator/emit/all.ts";
import { formatted } from "../../generator/emit/format.ts";
import { loadModel } from "../../generator/load/load.ts";
import { temporaryProject } from "./project.ts";
import { manifests, valuesNear } from "./random-manifests.ts";

const SEED = 20260101;
const project = temporaryProject("spec", "tsconfig.json", "package.json");
const samples = await fc.sample(manifests, { seed: SEED, numRuns: 16 });

async function registeredTools(index) {
  const { register } = await import(join(project.root, `generated/${index}/registration.ts`));
  return register({ tools: {}, resources: {}, prompts: {} }).tools;
}

beforeAll(() => {
  const modules = samples.flatMap((manifest, index) => {
    project.write("spec/mcp.yaml", JSON.stringify(manifest));
    mkdirSync(join(project.root, `generated/${index}`), { recursive: true });
    return Object.entries(emitAll(loadModel(project.root)))
      .filter(([path]) => /^generated\/\w+\.ts$/.test(path))
      .map(([path, text]) => [path.replace("/", `/${index}/`), text]);
  });
  for (const [path, text] of Object.entries(formatted(Object.fromEntries(modules)))) project.write(path, text);
});

test("the code generated from any manifest compiles under the project's settings", async () => {
  expect(await project.typecheck()).toEqual({ status: 0, output: "" });
});

test("quotes, backticks and comment marks in a manifest stay text", async () => {
  for (const [index, manifest] of samples.entries()) {
    const served = (await registeredTools(index)).map(({ definition }) => [definition.title, definition.description]);
    expect(served).toEqual(
      manifest.tools.map((tool) => [tool.title, `${tool.description} ${manifest.citation_sentence}`]),
    );
    const { server } = await import(join(project.root, `generated/${index}/catalogue.ts`));
    expect(server).toEqual(manifest.server);
  }
});

/** Each part of a schema with the matching part of the zod one, so that a fault in one cannot hide behind another's. */
function* pairs(schema, zod) {
  yield [schema, zod];
  let core = zod;
  while (core.def.innerType) core = core.def.innerType;
  if (schema.items) yield* pairs(schema.items, core.element);
  for (const [name, child] of Object.entries(schema.properties ?? {})) yield* pairs(child, core.shape[name]);
}

test("zod and ajv accept the same values, and fill in the same defaults", async () => {
  const ajv = addFormats(new Ajv2020({ useDefaults: true, strictSchema: "log", logger: false }));
  const verdicts = { true: 0, false: 0 };
  for (const index of samples.keys()) {
    for (const { definition, input, output } of await registeredTools(index)) {
      expect(JSON.stringify(definition)).not.toMatch(/"\$ref"|"x-/);
      for (const [schema, zod] of [
        ...pairs(definition.inputSchema, input),
        ...pairs(definition.outputSchema, output),
      ]) {
        const accepts = ajv.compile(schema);
        const agree = fc.property(valuesNear(schema), (value) => {
          const filled = structuredClone(value);
          const parsed = zod.safeParse(value);
          expect(parsed.success, JSON.stringify(schema)).toBe(accepts(filled));
          if (parsed.success && zod === input) expect(parsed.data).toEqual(filled);
          verdicts[parsed.success]++;
        });
        await fc.assert(agree, { seed: SEED, numRuns: 40 });
      }
    }
  }
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(2000);
});
