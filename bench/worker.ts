import { toolNames } from "../generated/catalogue.ts";
import { type LocalWorker, startWorker } from "../scripts/workerd.ts";
import { quantile } from "./load.ts";
import { serveOnLoopback } from "./loopback.ts";
import { cpuMilliseconds, workerdPid } from "./processes.ts";
import { printTable } from "./report.ts";
import type { WireFile } from "./wires.ts";
import { ask, type Call, freshSearches, REPEATED, type Workload } from "./workloads.ts";

export interface LoadedWorker extends LocalWorker {
  /** Has the cron run take in a wire. */
  publish(wire: WireFile): Promise<void>;
}

const WARM_CALLS = 200;
const COLD_STARTS = 3;

/** The Worker in local workerd, after one cron run for each day. */
export async function workerWith(wires: readonly WireFile[]): Promise<LoadedWorker> {
  let served: WireFile | undefined;
  const site = await serveOnLoopback((_request, response) => response.end(JSON.stringify(served)));
  const worker = await startWorker({ CHATBOTNEWS_WIRE: `${site}/today.json`, CHATBOTNEWS_RATE_LIMIT: "1000000000" });
  const publish = async (wire: WireFile): Promise<void> => {
    served = wire;
    await worker.harness.getWorker().scheduled({ cron: "*/5 * * * *" });
  };
  for (const wire of wires) await publish(wire);
  return { ...worker, publish };
}

/** The CPU time of the whole workerd process, which also plays KV and the Durable Object: an upper bound. */
export async function workerCpu(wires: readonly WireFile[]): Promise<void> {
  const { base, harness, publish } = await workerWith(wires);
  let restarts = 0;
  const restart = async (): Promise<void> => {
    await harness.update(({ workers }) => ({
      workers: workers.map((worker) => ({
        ...worker,
        vars: { ...("vars" in worker && worker.vars), RESTARTS: ++restarts },
      })),
    }));
    // Starts the isolate and wrangler's own, which Cloudflare does not charge to a request.
    await (await fetch(`${base}/privacy`)).text();
  };
  const cpuOf = async (work: () => Promise<unknown>, times = 1): Promise<number> => {
    const pid = workerdPid();
    const before = cpuMilliseconds(pid);
    for (let done = 0; done < times; done++) await work();
    return (cpuMilliseconds(pid) - before) / times;
  };
  const coldAndWarm = async (
    name: string,
    work: () => Promise<unknown>,
    times: number,
  ): Promise<Record<string, string | number>> => {
    const cold: number[] = [];
    while (cold.length < COLD_STARTS) cold.push(await restart().then(() => cpuOf(work)));
    return { Work: name, "Cold, ms": quantile(cold, 0.5), "Warm, ms": await cpuOf(work, times) };
  };

  const listSources = (): Call => ({ method: "tools/call", params: { name: toolNames.listSources } });
  const workloads: Record<string, Workload> = {
    ...REPEATED,
    [toolNames.listSources]: listSources,
    "new search": freshSearches(wires),
  };
  const rows = [await coldAndWarm("a 404 (the floor)", async () => (await fetch(`${base}/none`)).text(), WARM_CALLS)];
  for (const [name, next] of Object.entries(workloads)) {
    rows.push(await coldAndWarm(name, async () => (await ask(base, next())).text(), WARM_CALLS));
  }
  const today = wires.at(-1) as WireFile;
  let edits = 0;
  rows.push(await coldAndWarm("cron run, wire changed", () => publish({ ...today, ...{ edit: ++edits } }), 5));
  printTable("CPU on workerd", rows);
  await harness.close();
}
