import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { views } from "../../generated/catalogue.ts";
import { temporaryProject } from "../generator/support/project.ts";
import { speaker } from "../support/rpc.ts";

const project = temporaryProject(
  ...["spec", "generator", "generated", "src", "scripts", "docs/reference.md", "README.md"],
  ...["package.json", "tsconfig.json", "biome.json"],
);

test("the loop outlives errors, serves changes to the manifest and the view, and stops its server on SIGINT", async () => {
  const args = ["scripts/dev.ts", "--port", "0", "--archive", "archive"];
  const dev = spawn(process.execPath, args, { cwd: project.root, env: project.env });
  // "close" also waits for every process that inherited the output pipes.
  const closed = once(dev, "close");
  onTestFinished(async () => {
    dev.kill();
    await closed;
  });
  let output = "";
  for (const stream of [dev.stdout, dev.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  /** Waits for the pattern, and consumes the output so far. */
  async function waitFor(pattern) {
    await expect.poll(() => output, { timeout: 30_000 }).toMatch(pattern);
    const match = pattern.exec(output);
    output = "";
    return match;
  }
  const waitForServer = async () => (await waitFor(/Endpoint +(\S+)\/mcp\n.*\(sample\)/))[1];
  const [manifest, view] = [project.read("spec/mcp.yaml"), project.read(views[0].entry)];

  const first = await waitForServer();
  project.write("spec/mcp.yaml", `${manifest}colour: red\n`);
  await waitFor(/Unknown key "colour".*Generating failed/s);
  project.write(views[0].entry, `${view}const = ;\n`);
  const [printed] = await waitFor(/.*src\/view\/.*Building failed/s);
  expect(printed).toContain("Expected identifier");
  expect(printed, "has no stack trace").not.toMatch(/^ +at /m);
  expect((await fetch(first)).status).toBe(200);

  project.write("spec/mcp.yaml", manifest.replace(/(name: search_wire\n +title:).*/, "$1 Edited title"));
  project.write(views[0].entry, `${view}console.log("edited view");\n`);
  const second = await waitForServer();
  const { rpc } = speaker(fetch, second);
  const { tools } = (await rpc("tools/list")).result;
  expect(tools[0].title).toBe("Edited title");
  const { contents } = (await rpc("resources/read", { uri: views[0].uri })).result;
  expect(contents[0].text).toContain("edited view");

  dev.kill("SIGINT");
  expect(await closed).toEqual([0, null]);
  await expect(fetch(second)).rejects.toThrow();
});
