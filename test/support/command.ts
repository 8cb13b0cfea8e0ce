import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { speaker } from "./rpc.ts";

export const CLI = join(import.meta.dirname, "../../dist/cli.js");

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

/** Starts the built `serve` on a free port, and waits for its start-up message. */
export async function serve(args, env = {}) {
  const child = spawn(process.execPath, [CLI, "serve", "--port", "0", ...args], { env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  const exited = once(child, "close");
  child.stderr.on("data", (chunk) => {
    output.stderr += chunk;
  });
  const base = await new Promise((resolve, reject) => {
    exited.then(() => reject(new Error(`serve ended: ${output.stderr}`)));
    child.stdout.on("data", (chunk) => {
      output.stdout += chunk;
      const address = /Endpoint +(\S+)\/mcp\n/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
  });
  const stop = async (signal = "SIGTERM") => {
    child.kill(signal);
    return (await exited)[0];
  };
  return { ...speaker(fetch, base), output, stop };
}
