// Measures start-up time, memory, search latency and a refresh under load, on the wire and on ten times its stories.

import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { quantile, runLoad } from "../support/load-generator.ts";
import { getRssMegabytes } from "../support/process-stats.ts";
import { startNodeServer } from "../support/servers.ts";
import { printTable } from "../support/table.ts";
import { scaleTenfold, type WireFile, writeWiresToTempDir } from "../support/wires.ts";
import { buildSearchCall, createUniqueSearches, sendCall } from "../support/workloads.ts";

const START_COUNT = 3;
const REFRESH_SECONDS = 8;

/** Prints one table that compares the two sizes. */
export async function benchmarkScale(wires: readonly WireFile[], seconds: number): Promise<void> {
  const normal = await measureWires(wires, wires, seconds);
  const large = await measureWires(scaleTenfold(wires), wires, seconds);
  const rows = Object.entries(normal).map(([name, figure]) => ({
    Figure: name,
    Usual: figure,
    "Ten times": large[name] ?? Number.NaN,
    Ratio: figure ? (large[name] ?? Number.NaN) / figure : "",
  }));
  printTable("Start, scale and refresh", rows);
}

async function measureWires(
  wires: readonly WireFile[],
  querySource: readonly WireFile[],
  seconds: number,
): Promise<Record<string, number>> {
  const folder = writeWiresToTempDir(wires);
  const [startTimes, rssSamples]: [number[], number[]] = [[], []];
  while (startTimes.length < START_COUNT) {
    const started = performance.now();
    const server = await startNodeServer(folder);
    await (await sendCall(server.base, buildSearchCall("OpenAI"))).text();
    startTimes.push(performance.now() - started);
    rssSamples.push(getRssMegabytes(server.pid));
    await server.stop();
  }

  const server = await startNodeServer(folder, "--refresh", "0.5");
  const searches = createUniqueSearches(querySource);
  // The first run only warms up.
  await runLoad(server.base, searches, { seconds, connections: 1 });
  const { p50 } = await runLoad(server.base, searches, { seconds, connections: 1 });

  const today = wires.at(-1) as WireFile;
  const editTimer = setInterval(() => {
    writeFileSync(join(folder, "wire.tmp"), JSON.stringify({ ...today, edited: Date.now() }));
    renameSync(join(folder, "wire.tmp"), join(folder, `${today.wire_date}.json`));
  }, 500);
  const { max, failed } = await runLoad(server.base, searches, { seconds: REFRESH_SECONDS, connections: 8 });
  clearInterval(editTimer);
  const refreshes = server.output.stderr.split("wire_loaded").length - 2;
  await server.stop();

  return {
    Stories: wires.reduce((sum, { stories }) => sum + stories.length, 0),
    "Start to first answer, ms": quantile(startTimes, 0.5),
    "Resident then, MB": quantile(rssSamples, 0.5),
    "Search p50, ms": p50,
    "Refreshes under load": refreshes,
    "Longest wait in them, ms": max,
    "Failed requests in them": failed,
  };
}
