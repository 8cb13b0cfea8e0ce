import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { views } from "../generated/catalogue.ts";
import { scratchFolder } from "./scratch.ts";
import { startProcess } from "./served.ts";

// Installs the package as users do, and runs it on the machine's own Node rather than the one that the tools use.
const ROOT = join(import.meta.dirname, "..");
process.env.PATH = process.env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);

const CONSUMER = `import { type App, createApp } from "chatbotnews-mcp";
const app: App = createApp({ wire: "sample" });
// @ts-expect-error: the options are typed
createApp({ rateLimit: "many" });
export const response: Promise<Response> = app.fetch(new Request("http://localhost/health"));`;
const EMBEDDED = `const { createApp } = await import("chatbotnews-mcp");
console.log((await (await createApp({ wire: "sample" }).fetch(new Request("http://localhost/health"))).json()).status);`;

function run(cwd: string, command: string, args: readonly string[], input?: string): string {
  return execFileSync(command, args, { cwd, input, encoding: "utf8", stdio: "pipe" });
}

async function check(source: string): Promise<void> {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{"type": "module", "private": true}');
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source]);
  for (const tool of ["ts-morph", "typescript", "wrangler", "node"])
    assert.ok(!existsSync(join(folder, "node_modules", tool)), tool);

  const command = join(folder, "node_modules/.bin/chatbotnews-mcp");
  const flags = ["--wire", "sample", "--archive", scratchFolder()];
  const read = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "resources/read", params: { uri: views[0].uri } });
  const server = await startProcess(command, ["serve", "--port", "0", ...flags], folder);
  const response = await fetch(`${server.base}/mcp`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: read,
  });
  assert.match(await response.text(), /<!doctype html>/);
  assert.equal(await server.stop(), 0);
  assert.match(run(folder, command, ["stdio", ...flags], `${read}\n`), /<!doctype html>/);
  assert.equal(run(folder, "node", ["--input-type=module", "--eval", EMBEDDED]).trim(), "sample");

  writeFileSync(join(folder, "consumer.ts"), CONSUMER);
  run(folder, process.execPath, [
    join(ROOT, "node_modules/.bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--skipLibCheck",
    "consumer.ts",
  ]);
  console.log(`ok  ${source} on Node ${run(folder, "node", ["--version"]).trim()}`);
}

const packed = scratchFolder();
run(ROOT, "npm", ["pack", "--pack-destination", packed]);
await check(join(packed, readdirSync(packed)[0] ?? ""));
await check(`git+${pathToFileURL(ROOT).href}`);
