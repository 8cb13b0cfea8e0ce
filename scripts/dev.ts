// `npm run dev`: serves the sample wire, and regenerates, rebuilds, restarts and checks when files change.
// Its arguments are passed to `serve`. Each step is a child process, so that no error in the project can end the loop.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { join, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watch } from "chokidar";

const ROOT = join(import.meta.dirname, "..");
/** An editor or a checkout writes several files at once. */
const DEBOUNCE_MS = 100;
const STOP_TIMEOUT_MS = 3000;
const FIRST_STEPS: Record<string, "generate" | "restart"> = { spec: "generate", generator: "generate", src: "restart" };

const children = new Set<ChildProcess>();
const pending = { generate: true, restart: true, check: true };
let server: ChildProcess | undefined;
let check: ChildProcess | undefined;
let isUpdating = false;
let isGenerated = false;
let isBuilt = false;
let isExiting = false;

function log(message: string): void {
  if (!isExiting) console.log(`[dev] ${message}`);
}

function start(script: string, args: readonly string[] = []): ChildProcess {
  const child = spawn(process.execPath, [script, ...args], { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"] });
  children.add(child);
  return child.once("exit", () => children.delete(child));
}

async function stop(child: ChildProcess | undefined): Promise<void> {
  if (!child || !children.has(child)) return;
  // A server that is stuck in a loop never runs its SIGTERM handler.
  const timeout = setTimeout(() => child.kill("SIGKILL"), STOP_TIMEOUT_MS);
  child.kill("SIGTERM");
  await once(child, "exit");
  clearTimeout(timeout);
}

/** Runs a script to its end, and resolves to whether it succeeded. */
async function runStep(name: string, script: string): Promise<boolean> {
  if (isExiting) return false;
  const [code] = await once(start(script), "exit");
  if (code !== 0) log(`${name} failed. Waiting for a change.`);
  return code === 0;
}

async function restartServer(): Promise<void> {
  await stop(server);
  if (isExiting) return;
  // Run from source, so that stack traces point there. Only the view comes from the build.
  const child = start("src/runtime/node/cli.ts", ["serve", "--wire", "sample", ...process.argv.slice(2)]);
  child.once("exit", (code, signal) => {
    if (!child.killed) log(`The server exited (${signal ?? `code ${code}`}). Waiting for a change.`);
  });
  server = child;
}

/** Runs `npm run check` beside the server, which starts even when a handler no longer fits the manifest. */
function startCheck(): void {
  if (isExiting) return;
  const child = start("generator/check.ts", ["--quiet"]);
  child.once("exit", (code) => {
    if (!child.killed) log(code === 0 ? "The check passed." : "The check failed. Waiting for a change.");
  });
  check = child;
}

/** Runs the pending steps, one at a time. A change that arrives meanwhile is handled in the next round. */
async function update(): Promise<void> {
  if (isUpdating) return;
  isUpdating = true;
  await stop(check);
  while (pending.generate || pending.restart || pending.check) {
    await sleep(DEBOUNCE_MS);
    pending.check = false;
    if (pending.generate) {
      pending.generate = false;
      isGenerated = await runStep("Generating", "generator/generate.ts");
      if (isGenerated) pending.restart = true;
    }
    if (pending.restart) {
      pending.restart = false;
      isBuilt = await runStep("Building", "scripts/build.ts");
      if (isBuilt) await restartServer();
    }
  }
  if (isGenerated && isBuilt) startCheck();
  isUpdating = false;
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, async () => {
    isExiting = true;
    await Promise.all([...children].map(stop));
    process.exit(0);
  });
}
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

watch(["spec", "generator", "src", "docs", "README.md"], {
  cwd: ROOT,
  ignoreInitial: true,
  ignored: /\.generated\.ts$/,
})
  .on("all", (_event, path) => {
    if (!isUpdating) log(`${path} changed.`);
    pending[FIRST_STEPS[path.split(sep)[0] ?? ""] ?? "check"] = true;
    void update();
  })
  .on("error", (error) => log(`Cannot watch for changes: ${error}`))
  .once("ready", update);
