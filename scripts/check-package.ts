// `npm run check:package`: installs the package from a tarball and from git, as users do, then runs and type-checks it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { views } from "../generated/catalogue.ts";
import { startProcess } from "./support/server-process.ts";
import { createTempDir } from "./support/temp-dir.ts";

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

/** Searches the archive that release 1.1 wrote, which needs libsql's binary, and compares the citations. */
function checkUpgrade(folder: string, command: string): void {
  const archive = createTempDir();
  cpSync(join(ROOT, "test/fixtures/archive-v1"), archive, { recursive: true });
  const [stored] = JSON.parse(readFileSync(join(archive, "2026-03-09.json"), "utf8")).stories;
  const flags = ["--wire", join(folder, "no-wire.json"), "--archive", archive];
  const search = ["call", "search_wire", "query=offline model", "since=2026-01-01", "--json", ...flags];
  const [found] = JSON.parse(run(folder, command, search)).stories;
  assert.deepEqual([found.chatbotnews_id, found.citation_objects], [stored.chatbotnews_id, stored.citation_objects]);
  assert.ok(
    readdirSync(join(archive, "index")).some((name) => name.endsWith(".sqlite")),
    "the index has no file",
  );
  assert.match(run(folder, command, ["reindex", ...flags]), /^Indexed 3 stories from 2 days/);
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
  checkUpgrade(folder, command);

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
