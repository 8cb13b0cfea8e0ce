// After a random edit of the real manifest, either generating or checking fails with the place and the fix, or the
// server matches the edit. The version check is left out, as `npm run record` would satisfy it.

import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { checkHandlers } from "../../generator/check/files.ts";
import { checkMentions } from "../../generator/check/mentions.ts";
import { checkLocalServer } from "../../generator/check/server.ts";
import { checkTypes } from "../../generator/check/types.ts";
import { PROJECT_ROOT, UserError } from "../../generator/command.ts";
import { emitAll } from "../../generator/emit/emit-all.ts";
import { closeObjects, findSchemaViolation } from "../../generator/model/json-schema.ts";
import { buildSurface } from "../../generator/release/surface.ts";
import { INTERNAL_ERROR_MESSAGE } from "../../src/mcp/errors.ts";
import { argumentsFor, withLiveIds } from "../property/manifest.ts";
import { speaker } from "../support/rpc.ts";
import { compileManifest } from "./support/manifests.ts";
import { temporaryProject } from "./support/project.ts";
import { EDITS } from "./support/random-edits.ts";

/** With a seed of your own, every kind of edit is tried: EDIT_SEED=2 npx vitest run test/generator/edits.test.ts */
const SEED = Number(process.env.EDIT_SEED ?? 1);
const PLACE = /(spec\/\w+\.yaml:\d+|src\/\S+\.ts)/;
const FIX = /\b(Run:|Did you mean|Add|Change|Fix|Give|Name|Remove|Rename|Use|Write) /;

const project = temporaryProject("spec", "src", "generated", "generator/check", "tsconfig.json", "package.json");
const original = parse(project.read("spec/mcp.yaml"));
const originalModel = compileManifest(original);
const released = buildSurface(originalModel);
let bundles = 0;

/** The temporary project's server, loaded into this process. */
async function loadServer() {
  const outfile = join(project.root, `server-${bundles++}.mjs`);
  const contents = 'export { createApp } from "./src/index.ts"; export * from "./src/mcp/methods/registry.ts";';
  await build({
    stdin: { contents, resolveDir: project.root },
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    alias: {
      "#views": join(PROJECT_ROOT, "dist/views.js"),
      "#index-version": join(PROJECT_ROOT, "dist/index-version.js"),
    },
    logLevel: "silent",
  });
  return createRequire(import.meta.url)(outfile);
}

/** Asks the server what the check does not: random arguments, and each value of an enum, for the tools that changed. */
async function findMismatch(model, { createApp }) {
  const isChanged = (tool, index) => JSON.stringify(tool) !== JSON.stringify(originalModel.tools[index]);
  if (!model.tools.some(isChanged)) return undefined;
  const app = createApp({ wire: "sample", rateLimit: 0, log: () => {} });
  const { rpc, call, read } = speaker(app.fetch);
  try {
    const { stories } = await read("wire://today");
    for (const tool of model.tools.filter(isChanged)) {
      const listed = (await rpc("tools/list", {}, tool.path)).result.tools.find(({ name }) => name === tool.name);
      if (String(Object.keys(listed.inputSchema.properties)) !== String(Object.keys(tool.input.properties)))
        return listed;
      const samples = await fc.sample(argumentsFor(tool), { seed: SEED, numRuns: 4 });
      const everyChoice = tool.arguments
        .filter(({ itemType }) => !itemType)
        .flatMap(({ name, choices = {} }) => Object.keys(choices).map((value) => ({ ...samples[0], [name]: value })));
      for (const args of [...samples, ...everyChoice]) {
        const { result } = await call(tool.name, withLiveIds(args, stories), tool.path);
        if (result?.content[0].text === INTERNAL_ERROR_MESSAGE) return `${tool.name} fails on ${JSON.stringify(args)}`;
        const violation =
          result?.structuredContent && findSchemaViolation(closeObjects(tool.output), result.structuredContent);
        if (violation) return `${tool.name}: ${violation}`;
      }
    }
  } finally {
    await app.close();
  }
}

/** Runs the stages of generate and check, cheapest first, up to the first that fails. */
async function applyEdit(manifest, { canWorkUnchanged }) {
  let model = originalModel;
  try {
    model = compileManifest(manifest);
  } catch (error) {
    expect(error).toBeInstanceOf(UserError);
    return { message: error.message };
  }
  const toOutcome = ({ failures }) => failures.length > 0 && { message: failures.join("\n") };
  const early =
    toOutcome(checkHandlers(project.root, model)) || toOutcome(checkMentions(project.root, model, released));
  if (early) return early;

  for (const [path, text] of Object.entries(emitAll(model))) if (path.endsWith(".ts")) project.write(path, text);
  const server = await loadServer().catch(() => undefined);
  const served = server && toOutcome(await checkLocalServer(model, async () => server));
  if (served) return served;

  // tsc is the slowest stage, and it matters only if the server is wrong.
  const mismatch = server ? await findMismatch(model, server) : "it does not build";
  if (!mismatch && canWorkUnchanged) return {};
  return (
    toOutcome(await checkTypes(project.root, model)) || { mismatch: mismatch ?? "no handler has been written for it" }
  );
}

test("the manifest as it is passes", async () => {
  expect(await applyEdit(original, { canWorkUnchanged: true })).toEqual({});
});

const cases = Object.entries(EDITS)
  .flatMap(([part, edits]) => Object.entries(edits).map(([action, edit]) => ({ part, action, edit })))
  .map((item, index) => ({ ...item, index }));

/** An edit that keeps the handler files needs a server, which takes a second. The default run makes only a few. */
const isQuick = ({ part, action }) => ["tool", "resource", "prompt"].includes(part) && action !== "retype";
const slow = cases.filter((item) => !isQuick(item));
const [sampled] = await fc.sample(fc.noBias(fc.subarray(slow, { minLength: 3, maxLength: 3 })), {
  seed: SEED,
  numRuns: 1,
});

test.each(process.env.EDIT_SEED ? cases : [...cases.filter(isQuick), ...sampled])(
  "$part: $action",
  async ({ part, action, edit, index }) => {
    const numbers = await fc.sample(fc.noBias(fc.nat()), { seed: 100 * SEED + index, numRuns: 2 });
    const manifest = structuredClone(original);
    edit(manifest, (items) => items[numbers.pop() % items.length]);
    expect(manifest).not.toEqual(original);

    const needsNewCode =
      ["add", "rename"].includes(action) && ["tool", "resource", "prompt", "argument"].includes(part);
    const { message, mismatch } = await applyEdit(manifest, { canWorkUnchanged: !needsNewCode });
    expect(mismatch, "every check passed, and the server does not match").toBeUndefined();
    if (message) for (const pattern of [PLACE, FIX]) expect(message).toMatch(pattern);
  },
);
