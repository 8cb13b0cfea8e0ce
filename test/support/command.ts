import { execFile } from "node:child_process";
import { CLI, startServer } from "../../scripts/served.ts";
import { speaker } from "./rpc.ts";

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
