// Measures the Worker's CPU time for each kind of request, cold and warm.

import { toolNames } from "../../generated/catalogue.ts";
import { quantile } from "../support/load-generator.ts";
import { findWorkerdPid, getCpuMilliseconds } from "../support/process-stats.ts";
import { startLoadedWorker } from "../support/servers.ts";
import { printTable } from "../support/table.ts";
import type { WireFile } from "../support/wires.ts";
import { type Call, createUniqueSearches, REPEATED_WORKLOADS, sendCall, type Workload } from "../support/workloads.ts";

const WARM_CALLS = 200;
const COLD_STARTS = 3;

/** Prints the table. The figures are upper bounds: the workerd process also emulates KV and the Durable Object. */
export async function benchmarkWorkerCpu(wires: readonly WireFile[]): Promise<void> {
  const { base, harness, publish } = await startLoadedWorker(wires);
  let restarts = 0;
  const restart = async (): Promise<void> => {
    await harness.update(({ workers }) => ({
      workers: workers.map((worker) => ({
        ...worker,
        vars: { ...("vars" in worker && worker.vars), RESTARTS: ++restarts },
      })),
    }));
    // Starts the Worker's isolate and wrangler's, because Cloudflare does not charge start-up to a request.
    await (await fetch(`${base}/privacy`)).text();
  };
  const measureCpu = async (work: () => Promise<unknown>, times = 1): Promise<number> => {
    const pid = findWorkerdPid();
    const before = getCpuMilliseconds(pid);
    for (let done = 0; done < times; done++) await work();
    return (getCpuMilliseconds(pid) - before) / times;
  };
  const measureColdAndWarm = async (
    name: string,
    work: () => Promise<unknown>,
    times: number,
  ): Promise<Record<string, string | number>> => {
    const cold: number[] = [];
    while (cold.length < COLD_STARTS) cold.push(await restart().then(() => measureCpu(work)));
    return { Work: name, "Cold, ms": quantile(cold, 0.5), "Warm, ms": await measureCpu(work, times) };
  };

  const listSources = (): Call => ({ method: "tools/call", params: { name: toolNames.listSources } });
  const workloads: Record<string, Workload> = {
    ...REPEATED_WORKLOADS,
    [toolNames.listSources]: listSources,
    "new search": createUniqueSearches(wires),
  };
  const rows = [
    await measureColdAndWarm("a 404 (the floor)", async () => (await fetch(`${base}/none`)).text(), WARM_CALLS),
  ];
  for (const [name, workload] of Object.entries(workloads)) {
    rows.push(await measureColdAndWarm(name, async () => (await sendCall(base, workload())).text(), WARM_CALLS));
  }
  const today = wires.at(-1) as WireFile;
  let edits = 0;
  rows.push(await measureColdAndWarm("cron run, wire changed", () => publish({ ...today, ...{ edit: ++edits } }), 5));
  printTable("CPU on workerd", rows);
  await harness.close();
}
