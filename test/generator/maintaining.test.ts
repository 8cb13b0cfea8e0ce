import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { PROJECT_ROOT } from "../../generator/command.ts";
import { temporaryProject } from "./project.ts";

function checkout() {
  const parts = ["spec", "generator", "generated", "src", "docs/reference.md", "README.md"];
  const project = temporaryProject(...parts, "package.json", "tsconfig.json", "biome.json");
  const script = (name) => () => project.run(`generator/${name}.ts`);
  return { ...project, generate: script("generate"), check: script("check"), record: script("record") };
}

/** The walk-through's code blocks, so that the page cannot stop working unnoticed. */
function walkThrough(language) {
  const page = readFileSync(join(PROJECT_ROOT, "docs/manifest.md"), "utf8");
  const section = page.split(/^## /m).find((text) => text.startsWith("Adding"));
  return [...section.matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}

const CLIENT = `
import { connect } from "./generator/check/connection.ts";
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

describe("a maintainer who follows docs/manifest.md", () => {
  const project = checkout();
  const handlers = walkThrough("ts").map((source) => [/^\/\/ (\S+)/.exec(source)[1], source]);
  const next = semver.inc(JSON.parse(project.read("package.json")).version, "minor");

  test("gets a stub that compiles for each new tool, resource and prompt", async () => {
    project.edit("spec/mcp.yaml", (manifest) => {
      for (const [section, entries] of Object.entries(parse(walkThrough("yaml").join(""))))
        manifest[section].push(...entries);
    });
    const { status, output } = await project.generate();
    expect(status, output).toBe(0);
    expect(output.match(/(?<=Fill in the stub ).*/g)).toEqual(handlers.map(([path]) => path));
    expect(await project.typecheck()).toEqual({ status: 0, output: "" });
  });

  test("fails the check until the stubs are filled in and the version has stepped", async () => {
    const { status, output } = await project.check();
    expect(status).toBe(1);
    for (const [path] of handlers) expect(output).toContain(`${path} is an unfilled stub`);
    expect(output).toContain("minor: tool count_publications is added");
    expect(output).toContain(`Set server.version to ${next}`);
    expect(await project.record()).toMatchObject({
      status: 1,
      output: expect.stringContaining("demands a minor step"),
    });
  });

  test("keeps the handlers as written, and then passes", async () => {
    for (const [path, source] of handlers) project.write(path, source);
    project.edit("spec/mcp.yaml", ({ server }) => Object.assign(server, { version: next }));
    expect((await project.generate()).status).toBe(0);
    for (const [path, source] of handlers) expect(project.read(path)).toBe(source);
    expect(JSON.parse(project.read("package.json")).version).toBe(next);
    for (const path of ["README.md", "docs/reference.md", "generated/discovery/llms.txt"]) {
      expect(project.read(path)).toContain("count_publications");
    }
    expect((await project.record()).status).toBe(0);
    const [check, types] = await Promise.all([project.check(), project.typecheck()]);
    expect(check.status, check.output).toBe(0);
    expect(types).toEqual({ status: 0, output: "" });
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
    const { output } = await project.typecheck();
    expect(output).toContain(`${tool}(`);
    expect(output).toContain("Cannot find module './resources/tier.ts'");
  });
});

describe("in a checkout that has drifted", () => {
  const project = checkout();
  const snapshot = () =>
    readdirSync(join(project.root, "generated"), { recursive: true })
      .filter((name) => name.includes("."))
      .sort()
      .map((name) => [name, project.read(`generated/${name}`)]);
  const committed = snapshot();

  test("the check shows each changed, missing and extra file, and the command that mends it", async () => {
    project.write(
      "generated/catalogue.ts",
      project.read("generated/catalogue.ts").replace("argument_chars: ", "argument_chars: 9"),
    );
    project.write("README.md", project.read("README.md").replace("#search_wire)", "#other)"));
    rmSync(join(project.root, "generated/discovery/server.json"));
    project.write("generated/discovery/old.json", "{}");
    const { status, output } = await project.check();
    expect(status).toBe(1);
    expect(output).toMatch(/generated\/catalogue\.ts differs.*Run: npm run generate[\s\S]*\+ +argument_chars: 9/);
    expect(output).toContain("README.md differs");
    expect(output).toContain("generated/discovery/server.json is missing. Run: npm run generate");
    expect(output).toContain("generated/discovery/old.json is extra");
  });

  test("a manifest with a mistake leaves generated/ untouched", async () => {
    const [manifest, drifted] = [project.read("spec/mcp.yaml"), snapshot()];
    project.write("spec/mcp.yaml", `${manifest}colour: red\n`);
    const { status, output } = await project.generate();
    project.write("spec/mcp.yaml", manifest);
    expect(status).toBe(1);
    expect(output).toMatch(/^spec\/mcp\.yaml:\d+:1: Unknown key "colour"/);
    expect(snapshot()).toEqual(drifted);
  });

  test("generating restores the committed bytes, and reports an orphan without deleting it", async () => {
    project.write("src/handlers/tools/retired.ts", "export {};\n");
    expect((await project.generate()).output).toContain("src/handlers/tools/retired.ts is an orphan");
    expect(project.read("src/handlers/tools/retired.ts")).toBe("export {};\n");
    expect(snapshot()).toEqual(committed);
  });
});
