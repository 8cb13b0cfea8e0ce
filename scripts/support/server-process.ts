// Starts a server as a child process, for the tests, the benchmark and the package check.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

/** The path of the built command. */
export const CLI = join(import.meta.dirname, "../../dist/cli.js");

export interface ServerProcess {
  /** The origin, such as http://127.0.0.1:40123. */
  readonly base: string;
  readonly pid: number;
  readonly output: { readonly stdout: string; readonly stderr: string };
  /** Sends the signal (SIGTERM by default), and resolves with the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Starts a server in a process of its own, and waits until it prints its endpoint. */
export async function startProcess(command: string, args: readonly string[], cwd?: string): Promise<ServerProcess> {
  const child = spawn(command, args, { cwd });
  const output = { stdout: "", stderr: "" };
  const exited = once(child, "close");
  const killOnExit = (): void => void child.kill("SIGKILL");
  process.once("exit", killOnExit);
  child.once("close", () => process.off("exit", killOnExit));
  child.stderr.on("data", (chunk) => {
    output.stderr += chunk;
  });
  const base = await new Promise<string>((resolve, reject) => {
    exited.then(() => reject(new Error(`the server exited before it listened: ${output.stderr}`)), reject);
    child.stdout.on("data", (chunk) => {
      output.stdout += chunk;
      const address = /Endpoint +(\S+)\/mcp\n/.exec(output.stdout)?.[1];
      if (address) resolve(address);
    });
  });
  const stop = async (signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> => {
    child.kill(signal);
    return (await exited)[0];
  };
  return { base, pid: child.pid ?? 0, output, stop };
}

/** Starts the built `serve` command on a free port. */
export function startServer(flags: readonly string[]): Promise<ServerProcess> {
  return startProcess(process.execPath, [CLI, "serve", "--port", "0", ...flags]);
}
