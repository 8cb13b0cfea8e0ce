// Measures requests a second and latency, on Node and workerd, against the two servers in baselines/.

import assert from "node:assert/strict";
import { join } from "node:path";
import { type ServerProcess, startProcess } from "../../scripts/support/server-process.ts";
import { type LoadResult, quantile, runLoad } from "../support/load-generator.ts";
import { findWorkerdPid, getRssMegabytes } from "../support/process-stats.ts";
import { startLoadedWorker, startNodeServer } from "../support/servers.ts";
import { formatVerdict, printTable } from "../support/table.ts";
import { type WireFile, writeWiresToTempDir } from "../support/wires.ts";
import {
  createUniqueSearches,
  PROTOCOL_VERSIONS,
  type ProtocolVersion,
  REPEATED_WORKLOADS,
  sendCall,
} from "../support/workloads.ts";

export interface ThroughputOptions {
  readonly seconds: number;
  readonly rounds: number;
  readonly workerd: boolean;
}

interface Target extends Pick<ServerProcess, "base" | "pid"> {
  readonly name: string;
  readonly version: ProtocolVersion;
}

const CONNECTIONS = 16;
const MIN_REPEATED_RATIO = 8;

const startBaseline = (name: string, ...args: string[]): Promise<ServerProcess> =>
  startProcess(process.execPath, [join(import.meta.dirname, "../baselines", name), ...args]);

/** Prints one table. The servers take turns in each round, so that noise affects them all equally. */
export async function benchmarkThroughput(
  wires: readonly WireFile[],
  { seconds, rounds, workerd }: ThroughputOptions,
): Promise<void> {
  const folder = writeWiresToTempDir(wires);
  const [ours, sdk, rawHttp] = await Promise.all([
    startNodeServer(folder),
    startBaseline("sdk-pattern.ts", folder),
    startBaseline("raw-http.ts"),
  ]);
  const worker = workerd ? await startLoadedWorker(wires) : undefined;
  const targets: Target[] = [
    { ...sdk, name: "SDK 1.x pattern", version: PROTOCOL_VERSIONS[0] },
    { ...rawHttp, name: "raw node:http (the limit)", version: PROTOCOL_VERSIONS[0] },
    ...PROTOCOL_VERSIONS.map((version) => ({ ...ours, name: `Node, ${version}`, version })),
    ...(worker
      ? PROTOCOL_VERSIONS.map((version) => ({
          base: worker.base,
          pid: findWorkerdPid(),
          name: `workerd, ${version}`,
          version,
        }))
      : []),
  ];

  const rows: Record<string, string | number>[] = [];
  const workloads = { ...REPEATED_WORKLOADS, "searches that never repeat": createUniqueSearches(wires) };
  for (const [title, workload] of Object.entries(workloads)) {
    const call = workload();
    const reply = await (await sendCall(ours.base, call)).text();
    assert.deepEqual(
      await (await sendCall(sdk.base, call)).json(),
      JSON.parse(reply),
      "the baseline gives the same reply",
    );
    await (await fetch(rawHttp.base, { method: "PUT", body: reply })).text();

    const runs = targets.map((): LoadResult[] => []);
    // Round 0 only warms up.
    for (let round = 0; round <= rounds; round++) {
      for (const [index, { base, version }] of targets.entries()) {
        const result = await runLoad(base, workload, { version, seconds, connections: CONNECTIONS });
        assert.equal(result.failed, 0, `failed requests at ${targets[index]?.name}`);
        if (round > 0) runs[index]?.push(result);
      }
    }
    const median = (index: number, metric: keyof LoadResult): number =>
      quantile(runs[index]?.map((run) => run[metric]) ?? [], 0.5);
    // On a shared machine a rate flips between two levels, and a median would pick one of them.
    const meanRate = (index: number): number =>
      (runs[index] ?? []).reduce((sum, run) => sum + run.perSecond / rounds, 0);
    rows.push(
      ...targets.map(({ name, pid }, index) => ({
        Work: index === 0 ? `${title} (${Math.round(reply.length / 1000)} KB)` : "",
        Server: name,
        "Requests/s": meanRate(index),
        "× SDK": meanRate(index) / meanRate(0),
        "% of limit": (100 * meanRate(index)) / meanRate(1),
        "p50, ms": median(index, "p50"),
        "p99, ms": median(index, "p99"),
        "Resident, MB": getRssMegabytes(pid),
        [`At least ${MIN_REPEATED_RATIO} × SDK`]:
          pid === ours.pid && title in REPEATED_WORKLOADS
            ? formatVerdict(meanRate(index) >= MIN_REPEATED_RATIO * meanRate(0))
            : "",
      })),
    );
  }
  printTable("Throughput", rows);
  await Promise.all([ours.stop(), sdk.stop(), rawHttp.stop(), worker?.harness.close()]);
}
