// `npm run check:package`: installs the package from a tarball and from git, as users do, then runs and type-checks it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { views } from "../generated/catalogue.ts";
import { startProcess } from "./served.ts";
import { createTempDir } from "./temp-dir.ts";

const ROOT = join(import.meta.dirname, "..");
// Leaves the machine's own Node on PATH, in place of the newer one that npm scripts run on.
process.env.PATH = process.env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);

const TYPED_CONSUMER = `import { type App, createApp } from "chatbotnews-mcp";
const app: App = createApp({ wire: "sample" });
// @ts-expect-error: the options are typed
createApp({ rateLimit: "many" });
export const response: Promise<Response> = app.fetch(new Request("http://localhost/health"));`;
const EMBEDDING_SCRIPT = `const { createApp } = await import("chatbotnews-mcp");
console.log((await (await createApp({ wire: "sample" }).fetch(new Request("http://localhost/health"))).json()).status);`;

function run(cwd: string, command: string, args: readonly string[], input?: string): string {
  return execFileSync(command, args, { cwd, input, encoding: "utf8", stdio: "pipe" });
}

async function checkInstall(source: string): Promise<void> {
  const folder = createTempDir();
  writeFileSync(join(folder, "package.json"), '{"type": "module", "private": true}');
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source]);
  for (const tool of ["ts-morph", "typescript", "wrangler", "node"])
    assert.ok(!existsSync(join(folder, "node_modules", tool)), tool);

  const command = join(folder, "node_modules/.bin/chatbotnews-mcp");
  const flags = ["--wire", "sample", "--archive", createTempDir()];
  const readViewRequest = JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    method: "resources/read",
    params: { uri: views[0].uri },
  });
  const server = await startProcess(command, ["serve", "--port", "0", ...flags], folder);
  const response = await fetch(`${server.base}/mcp`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: readViewRequest,
  });
  assert.match(await response.text(), /<!doctype html>/);
  assert.equal(await server.stop(), 0);
  assert.match(run(folder, command, ["stdio", ...flags], `${readViewRequest}\n`), /<!doctype html>/);
  assert.equal(run(folder, "node", ["--input-type=module", "--eval", EMBEDDING_SCRIPT]).trim(), "sample");

  writeFileSync(join(folder, "consumer.ts"), TYPED_CONSUMER);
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

const packDir = createTempDir();
run(ROOT, "npm", ["pack", "--pack-destination", packDir]);
await checkInstall(join(packDir, readdirSync(packDir)[0] ?? ""));
await checkInstall(`git+${pathToFileURL(ROOT).href}`);
