// Measures the Worker's CPU time for each kind of request, cold and warm, and optionally an earlier release's.

import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "jsonc-parser";
import { toolNames } from "../../generated/catalogue.ts";
import { createTempDir } from "../../scripts/support/temp-dir.ts";
import { WORKER_CONFIG } from "../../scripts/support/workerd.ts";
import { quantile } from "../support/load-generator.ts";
import { findWorkerdPid, getCpuMilliseconds } from "../support/process-stats.ts";
import { type LoadedWorker, startLoadedWorker } from "../support/servers.ts";
import { printTable } from "../support/table.ts";
import type { WireFile } from "../support/wires.ts";
import { type Call, createUniqueSearches, REPEATED_WORKLOADS, sendCall, type Workload } from "../support/workloads.ts";

interface Timing {
  readonly cold: number;
  readonly warm: number;
}

/** Gets a new isolate ready, and returns the work to measure, which will be done `times` times. */
type Trial = (worker: LoadedWorker, times: number) => Promise<() => Promise<unknown>>;

const WARM_CALLS = 50;
const WARM_CRON_RUNS = 5;
const COLD_STARTS = 5;

/**
 * Prints the table. The workerd process also runs the local KV, D1 and Durable Object, which Cloudflare does not charge
 * to the Worker, so its figures are upper bounds. The row that replays their answers is a lower bound.
 * `baseline` is a built checkout of another release.
 */
export async function benchmarkWorkerCpu(wires: readonly WireFile[], baseline?: string): Promise<void> {
  const workers = [await startLoadedWorker(wires, writeReplayConfig(WORKER_CONFIG))];
  if (baseline) workers.push(await startLoadedWorker(wires, writeReplayConfig(resolve(baseline, "wrangler.jsonc"))));

  /** The releases take turns, so that a change in the machine's load affects both. Each gets the same calls. */
  async function measure(
    name: string,
    createTrial: () => Trial,
    warmTimes: number,
  ): Promise<Record<string, string | number>> {
    const runs = workers.map((worker) => ({ worker, prepare: createTrial(), cold: [] as number[], warm: 0 }));
    for (let start = 1; start <= COLD_STARTS; start++) {
      for (const run of runs) {
        const isLast = start === COLD_STARTS;
        const work = await run.prepare(run.worker, isLast ? 1 + warmTimes : 1);
        run.cold.push(await measureCpu(work, 1));
        if (isLast) run.warm = await measureCpu(work, warmTimes);
      }
    }
    const [ours, theirs] = runs.map(({ cold, warm }) => ({ cold: quantile(cold, 0.5), warm })) as [Timing, Timing?];
    return {
      Work: name,
      "Cold, ms": ours.cold,
      "Warm, ms": ours.warm,
      ...(theirs && {
        "Baseline cold": theirs.cold,
        "Baseline warm": theirs.warm,
        "Cold ratio": ours.cold / theirs.cold,
      }),
    };
  }

  const today = wires.at(-1) as WireFile;
  const listSources = (): Call => ({ method: "tools/call", params: { name: toolNames.listSources } });
  const get404 = afterRestart(async ({ base }) => (await fetch(`${base}/none`)).text());
  const publishEdit = afterRestart(({ publish }) => publish({ ...today, ...{ edit: crypto.randomUUID() } }));
  const call = (workload: Workload): Trial => afterRestart(({ base }) => send(base, workload()));
  const rows = [await measure("a 404 (the floor)", () => get404, WARM_CALLS)];
  for (const [name, workload] of Object.entries({ ...REPEATED_WORKLOADS, [toolNames.listSources]: listSources })) {
    rows.push(await measure(name, () => call(workload), WARM_CALLS));
  }
  rows.push(
    await measure("new search", () => call(createUniqueSearches(wires)), WARM_CALLS),
    await measure("new search, storage replayed", () => withReplay(createUniqueSearches(wires)), WARM_CALLS),
    await measure("cron run, wire changed", () => publishEdit, WARM_CRON_RUNS),
  );
  printTable("CPU on workerd", rows);
  await Promise.all(workers.map(({ harness }) => harness.close()));
}

function afterRestart(work: (worker: LoadedWorker) => Promise<unknown>): Trial {
  return async (worker) => {
    await restart(worker);
    return () => work(worker);
  };
}

/** Makes the calls in one isolate and records what storage answers, and gives those answers to another from memory. */
function withReplay(workload: Workload): Trial {
  return async (worker, times) => {
    const calls = Array.from({ length: times }, workload);
    const setTape = async (body: string): Promise<string> =>
      (await fetch(`${worker.base}/_tape`, { method: "POST", body })).text();
    await restart(worker);
    await setTape("{}");
    for (const call of calls) await send(worker.base, call);
    const tape = await setTape("null");
    await restart(worker);
    await setTape(tape);
    return () => send(worker.base, calls.shift() as Call);
  };
}

async function send(base: string, call: Call): Promise<void> {
  const text = await (await sendCall(base, call)).text();
  if (!text.includes('"result"') || text.includes('"isError":true')) throw new Error(`A call failed: ${text}`);
}

/** Writes a copy of a configuration that runs its Worker behind replay-worker.js, and returns its path. */
function writeReplayConfig(configPath: string): string {
  const config = parse(readFileSync(configPath, "utf8"));
  const main = join(import.meta.dirname, "../support/replay-worker.js");
  const path = join(createTempDir(), "wrangler.json");
  writeFileSync(path, JSON.stringify({ ...config, main, alias: { release: join(dirname(configPath), config.main) } }));
  return path;
}

/** Starts the Worker's isolate, wrangler's and the local stores', because Cloudflare charges none to a request. */
async function restart({ base, harness }: LoadedWorker): Promise<void> {
  await harness.update(({ workers }) => ({
    workers: workers.map((worker) => ({
      ...worker,
      vars: { ...("vars" in worker && worker.vars), RESTART: crypto.randomUUID() },
    })),
  }));
  await (await fetch(`${base}/usage.json`)).text();
  const { WIRE, INDEX } = await harness.getWorker().getEnv();
  await WIRE.get("none");
  await INDEX?.batch([INDEX.prepare("SELECT count(*) FROM sqlite_master")]);
}

/** Measures the workerd that was restarted last. */
async function measureCpu(work: () => Promise<unknown>, times: number): Promise<number> {
  const pid = findWorkerdPid();
  const before = getCpuMilliseconds(pid);
  for (let done = 0; done < times; done++) await work();
  return (getCpuMilliseconds(pid) - before) / times;
}
