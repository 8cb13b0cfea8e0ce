// `npm run dev`: serves the sample wire, and regenerates, rebuilds and restarts when files change.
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

const children = new Set<ChildProcess>();
const pending = { generate: true, restart: true };
let server: ChildProcess | undefined;
let isUpdating = false;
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

/** Runs the pending steps, one at a time. A change that arrives meanwhile is handled in the next round. */
async function update(): Promise<void> {
  if (isUpdating) return;
  isUpdating = true;
  while (pending.generate || pending.restart) {
    await sleep(DEBOUNCE_MS);
    if (pending.generate) {
      pending.generate = false;
      if (await runStep("Generating", "generator/generate.ts")) pending.restart = true;
    }
    if (pending.restart) {
      pending.restart = false;
      if (await runStep("Building", "scripts/build.ts")) await restartServer();
    }
  }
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

watch(["spec", "generator", "src"], { cwd: ROOT, ignoreInitial: true, ignored: /\.generated\.ts$/ })
  .on("all", (_event, path) => {
    if (!isUpdating) log(`${path} changed.`);
    pending[path.startsWith(`src${sep}`) ? "restart" : "generate"] = true;
    void update();
  })
  .on("error", (error) => log(`Cannot watch for changes: ${error}`))
  .once("ready", update);
