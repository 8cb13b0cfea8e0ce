// Runs the generate, check and record commands on one copy of the project. Each test continues from the one before.

import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { checkFiles } from "../../generator/check/files.ts";
import { formatResult } from "../../generator/check/report.ts";
import { checkTypes } from "../../generator/check/types.ts";
import { PROJECT_ROOT } from "../../generator/command.ts";
import { loadModel } from "../../generator/load/load-model.ts";
import { temporaryProject } from "./support/project.ts";

const project = temporaryProject(
  ...["spec", "generator", "generated", "src", "docs/reference.md", "README.md"],
  ...["package.json", "tsconfig.json", "biome.json"],
);
const [generate, check, record] = ["generate", "check", "record"].map(
  (name) => () => project.run(`generator/${name}.ts`),
);

/** The code blocks of the tutorial in docs/manifest.md. Running them keeps the page correct. */
function readTutorialBlocks(language) {
  const page = readFileSync(join(PROJECT_ROOT, "docs/manifest.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("Adding"));
  return [...section.matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}

const CLIENT = `
import { connect } from "./generator/check/client.ts";
import { createApp } from "./src/index.ts";
const app = createApp({ wire: "sample", rateLimit: 0 });
const client = await connect({ base: "http://localhost", fetch: (request) => app.fetch(request) }, "/mcp");
console.log(JSON.stringify({
  tool: await client.callTool({ name: "count_publications", arguments: { tier: 2 } }),
  resource: await client.readResource({ uri: "wire://tier/4" }),
  prompt: await client.getPrompt({ name: "explain-tier", arguments: { tier: "4" } }),
}));
await app.close();
`;

describe("in a checkout that has drifted", () => {
  const snapshot = () =>
    readdirSync(join(project.root, "generated"), { recursive: true })
      .filter((name) => name.includes("."))
      .sort()
      .map((name) => [name, project.read(`generated/${name}`)]);
  const committed = snapshot();
  const schema = project.read("spec/roster.schema.json");

  test("checking the files shows each changed, missing and extra file, and the command that fixes it", async () => {
    project.write(
      "generated/catalogue.ts",
      project.read("generated/catalogue.ts").replace("argument_chars: ", "argument_chars: 9"),
    );
    project.write("README.md", project.read("README.md").replace("#search_wire)", "#other)"));
    rmSync(join(project.root, "generated/discovery/server.json"));
    project.write("generated/discovery/old.json", "{}");
    project.write("spec/roster.schema.json", schema.replace("The exact spelling.", "Changed."));
    const output = formatResult(await checkFiles(project.root, loadModel(project.root)));
    project.write("spec/roster.schema.json", schema);
    expect(output).toContain("generated/spec-types/roster.ts differs");
    expect(output).toMatch(/generated\/catalogue\.ts differs.*Run: npm run generate[\s\S]*\+ +argument_chars: 9/);
    expect(output).toContain("README.md differs");
    expect(output).toContain("generated/discovery/server.json is missing. Run: npm run generate");
    expect(output).toContain("generated/discovery/old.json is extra");
  });

  test("a manifest with a mistake leaves generated/ untouched", async () => {
    const [manifest, drifted] = [project.read("spec/mcp.yaml"), snapshot()];
    project.write("spec/mcp.yaml", `${manifest}colour: red\n`);
    const { status, output } = await generate();
    project.write("spec/mcp.yaml", manifest);
    expect(status).toBe(1);
    expect(output).toMatch(/^spec\/mcp\.yaml:\d+:1: Unknown key "colour"/);
    expect(snapshot()).toEqual(drifted);
  });

  test("generating restores the committed bytes, and reports an orphan without deleting it", async () => {
    project.write("src/handlers/tools/retired.ts", "export {};\n");
    // The generator has to run without its own generated types.
    rmSync(join(project.root, "generated/spec-types"), { recursive: true });
    expect((await generate()).output).toMatch(/retired\.ts is an orphan.*Run: rm src\/handlers\/tools\/retired\.ts\n/);
    expect(project.read("src/handlers/tools/retired.ts")).toBe("export {};\n");
    expect(snapshot()).toEqual(committed);
    rmSync(join(project.root, "src/handlers/tools/retired.ts"));
  });
});

describe("a maintainer who follows docs/manifest.md", () => {
  const handlers = readTutorialBlocks("ts").map((source) => [/^\/\/ (\S+)/.exec(source)[1], source]);
  const next = semver.inc(JSON.parse(project.read("package.json")).version, "minor");

  test("gets a stub for each new tool, resource and prompt", async () => {
    project.edit("spec/mcp.yaml", (manifest) => {
      for (const [section, entries] of Object.entries(parse(readTutorialBlocks("yaml").join(""))))
        manifest[section].push(...entries);
    });
    const { status, output } = await generate();
    expect(status, output).toBe(0);
    expect(output.match(/(?<=Fill in the stub ).*/g)).toEqual(handlers.map(([path]) => path));
  });

  test("fails the check until the stubs, which compile, are filled in and the version is bumped", async () => {
    const { status, output } = await check();
    expect(status).toBe(1);
    for (const [path] of handlers) expect(output).toContain(`${path} is an unfilled stub`);
    expect(output).toMatch(/^ok +The code compiles/m);
    expect(output).toContain("minor: tool count_publications is added");
    expect(output).toContain(`Set server.version to ${next}`);
    expect(await record()).toMatchObject({
      status: 1,
      output: expect.stringContaining("require a minor version bump"),
    });
  });

  test("keeps the handlers as written, and then passes", async () => {
    for (const [path, source] of handlers) project.write(path, source);
    project.edit("spec/mcp.yaml", ({ server }) => Object.assign(server, { version: next }));
    expect((await generate()).status).toBe(0);
    for (const [path, source] of handlers) expect(project.read(path)).toBe(source);
    expect(JSON.parse(project.read("package.json")).version).toBe(next);
    for (const path of ["README.md", "docs/reference.md", "generated/discovery/llms.txt"]) {
      expect(project.read(path)).toContain("count_publications");
    }
    expect((await record()).status).toBe(0);
    const { status, output } = await check();
    expect(status, output).toBe(0);
  });

  test("can call all three over MCP", async () => {
    project.write("client.ts", CLIENT);
    const { output } = await project.run("client.ts");
    const { tool, resource, prompt } = JSON.parse(
      output.split("\n").find((line) => line.startsWith('{"tool"')) ?? output,
    );
    expect(tool.structuredContent).toEqual({ count: 6 });
    expect(JSON.parse(resource.contents[0].text)).toEqual({ names: ["Google News"] });
    expect(prompt.messages[0].content.text).toContain("tier 4");
  });

  test("gets a compile error for a handler that is mistyped or missing", async () => {
    const [[tool, source], [resource]] = handlers;
    project.write(tool, source.replace("{ count:", "{ amount:"));
    rmSync(join(project.root, resource));
    const output = formatResult(await checkTypes(project.root, loadModel(project.root)));
    expect(output).toContain(`${tool} (the tool count_publications) no longer fits`);
    expect(output).toContain("Cannot find module './resources/tier.ts'");
  });
});
