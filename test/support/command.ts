import { execFile } from "node:child_process";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { CLI, startServer } from "../../scripts/support/server-process.ts";
import { speaker } from "./rpc.ts";
import { freshWire, NEWS, scratch } from "./wires.ts";

/** Runs the built command to its end. */
export function run(args, { env = {}, input = "" } = {}) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [CLI, ...args],
      { env: { ...process.env, ...env } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

export async function serve(flags) {
  const served = await startServer(flags);
  return { ...served, ...speaker(fetch, served.base) };
}

/** `serve`, stopped when the test ends. */
export async function serveForTest(flags) {
  const server = await serve(flags);
  onTestFinished(() => server.stop("SIGKILL"));
  return server;
}

/** The flags for a wire file and an empty archive. */
export function wireFlags(document = freshWire(NEWS)) {
  return ["--wire", join(scratch({ "today.json": document }), "today.json"), "--archive", scratch()];
}
