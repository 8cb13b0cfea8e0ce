import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { scratchFolder } from "../scripts/scratch.ts";
import { type Served, startServer } from "../scripts/served.ts";

/** This server as an operator runs it. The rate limiter counts every request, but its limit is out of reach. */
export function startOurs(wire: string, ...flags: string[]): Promise<Served> {
  return startServer(["--wire", wire, "--archive", scratchFolder(), "--rate-limit", "1000000000", ...flags]);
}

export function residentMegabytes(pid: number): number {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
}

/** The workerd that runs the Worker. Wrangler starts it after the one that is only its proxy. */
export function workerdPid(): number {
  return Number(execFileSync("pgrep", ["-n", "-P", String(process.pid), "workerd"], { encoding: "utf8" }));
}

/** CPU time of all a process's threads so far. Linux only. */
export function cpuMilliseconds(pid: number): number {
  const nanoseconds = (task: string): number =>
    Number.parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8"), 10);
  return readdirSync(`/proc/${pid}/task`).reduce((sum, task) => sum + nanoseconds(task), 0) / 1e6;
}
