// Reads another process's memory and CPU use.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

/** Returns the resident set size. */
export function getRssMegabytes(pid: number): number {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
}

/** Returns the highest resident set size so far. Without Linux's record of it, returns the present one. */
export function getPeakRssMegabytes(pid: number): number {
  if (process.platform !== "linux") return getRssMegabytes(pid);
  return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
}

/** Finds the workerd that runs the Worker: the newest, since wrangler first starts one as its proxy. */
export function findWorkerdPid(): number {
  return Number(execFileSync("pgrep", ["-n", "-P", String(process.pid), "workerd"], { encoding: "utf8" }));
}

/** Returns the CPU time of all the process's threads so far. Linux only. */
export function getCpuMilliseconds(pid: number): number {
  const readNanoseconds = (task: string): number =>
    Number.parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8"), 10);
  return readdirSync(`/proc/${pid}/task`).reduce((sum, task) => sum + readNanoseconds(task), 0) / 1e6;
}
