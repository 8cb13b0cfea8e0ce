import assert from "node:assert/strict";
import { join } from "node:path";
import { type Served, startProcess } from "../scripts/served.ts";
import { type Measured, measure, quantile } from "./load.ts";
import { residentMegabytes, startOurs, workerdPid } from "./processes.ts";
import { printTable } from "./report.ts";
import { folderOf, type WireFile } from "./wires.ts";
import { workerWith } from "./worker.ts";
import { ask, ERAS, type Era, freshSearches, REPEATED } from "./workloads.ts";

export interface Pace {
  readonly seconds: number;
  readonly rounds: number;
  readonly workerd: boolean;
}

interface Contender extends Pick<Served, "base" | "pid"> {
  readonly name: string;
  readonly era: Era;
}

const CONNECTIONS = 16;

const baseline = (name: string, ...args: string[]): Promise<Served> =>
  startProcess(process.execPath, [join(import.meta.dirname, "baselines", name), ...args]);

/** Every workload on every contender, taking turns in each round so that a noisy moment costs them all alike. */
export async function throughput(wires: readonly WireFile[], { seconds, rounds, workerd }: Pace): Promise<void> {
  const folder = folderOf(wires);
  const [ours, sdk, limit] = await Promise.all([
    startOurs(folder),
    baseline("sdk-pattern.ts", folder),
    baseline("ready-bytes.ts"),
  ]);
  const worker = workerd ? await workerWith(wires) : undefined;
  const contenders: Contender[] = [
    { ...sdk, name: "SDK 1.x pattern", era: ERAS[0] },
    { ...limit, name: "ready bytes", era: ERAS[0] },
    ...ERAS.map((era) => ({ ...ours, name: `Node, ${era}`, era })),
    ...(worker ? ERAS.map((era) => ({ base: worker.base, pid: workerdPid(), name: `workerd, ${era}`, era })) : []),
  ];

  for (const [work, next] of Object.entries({ ...REPEATED, "searches that never repeat": freshSearches(wires) })) {
    const call = next();
    const reply = await (await ask(ours.base, call)).text();
    assert.deepEqual(await (await ask(sdk.base, call)).json(), JSON.parse(reply), "the baseline gives the same reply");
    await (await fetch(limit.base, { method: "PUT", body: reply })).text();

    const runs = contenders.map((): Measured[] => []);
    // Round 0 only warms up.
    for (let round = 0; round <= rounds; round++) {
      for (const [at, { base, era }] of contenders.entries()) {
        const measured = await measure(base, next, { era, seconds, connections: CONNECTIONS });
        assert.equal(measured.failed, 0, `failed requests at ${contenders[at]?.name}`);
        if (round > 0) runs[at]?.push(measured);
      }
    }
    const median = (at: number, figure: keyof Measured): number =>
      quantile(runs[at]?.map((run) => run[figure]) ?? [], 0.5);
    // On a shared machine a rate flips between two levels, and a median would pick one of them.
    const rate = (at: number): number => (runs[at] ?? []).reduce((sum, run) => sum + run.perSecond / rounds, 0);
    printTable(
      `${work} (${Math.round(reply.length / 1000)} KB)`,
      contenders.map(({ name, pid }, at) => ({
        Server: name,
        "Requests/s": rate(at),
        "× SDK": rate(at) / rate(0),
        "% of limit": (100 * rate(at)) / rate(1),
        "p50, ms": median(at, "p50"),
        "p99, ms": median(at, "p99"),
        "Resident, MB": residentMegabytes(pid),
      })),
    );
  }
  await Promise.all([ours.stop(), sdk.stop(), limit.stop(), worker?.harness.close()]);
}
