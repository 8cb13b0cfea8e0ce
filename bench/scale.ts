import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measure, quantile } from "./load.ts";
import { residentMegabytes, startOurs } from "./processes.ts";
import { printTable } from "./report.ts";
import { folderOf, tenfold, type WireFile } from "./wires.ts";
import { ask, ERAS, freshSearches, searchFor } from "./workloads.ts";

const STARTS = 3;
const REFRESH_SECONDS = 8;

/** Start-up, memory, search time and a refresh under load, on the wire and on ten times its stories. */
export async function scale(wires: readonly WireFile[], seconds: number): Promise<void> {
  const usual = await figuresFor(wires, wires, seconds);
  const large = await figuresFor(tenfold(wires), wires, seconds);
  const rows = Object.entries(usual).map(([name, figure]) => ({
    Figure: name,
    Usual: figure,
    "Ten times": large[name] ?? Number.NaN,
    Ratio: figure ? (large[name] ?? Number.NaN) / figure : "",
  }));
  printTable("Start, scale and refresh", rows);
}

async function figuresFor(
  wires: readonly WireFile[],
  queried: readonly WireFile[],
  seconds: number,
): Promise<Record<string, number>> {
  const folder = folderOf(wires);
  const [times, memories]: [number[], number[]] = [[], []];
  while (times.length < STARTS) {
    const started = performance.now();
    const server = await startOurs(folder);
    await (await ask(server.base, searchFor("OpenAI"))).text();
    times.push(performance.now() - started);
    memories.push(residentMegabytes(server.pid));
    await server.stop();
  }

  const server = await startOurs(folder, "--refresh", "0.5");
  const searches = freshSearches(queried);
  await measure(server.base, searches, { era: ERAS[0], seconds, connections: 1 });
  const { p50 } = await measure(server.base, searches, { era: ERAS[0], seconds, connections: 1 });

  const today = wires.at(-1) as WireFile;
  const editing = setInterval(() => {
    writeFileSync(join(folder, "draft"), JSON.stringify({ ...today, edited: Date.now() }));
    renameSync(join(folder, "draft"), join(folder, `${today.wire_date}.json`));
  }, 500);
  const { longest, failed } = await measure(server.base, searches, {
    era: ERAS[0],
    seconds: REFRESH_SECONDS,
    connections: 8,
  });
  clearInterval(editing);
  const refreshes = server.output.stderr.split("wire_loaded").length - 2;
  await server.stop();

  return {
    Stories: wires.reduce((sum, { stories }) => sum + stories.length, 0),
    "Start to first answer, ms": quantile(times, 0.5),
    "Resident then, MB": quantile(memories, 0.5),
    "Search p50, ms": p50,
    "Refreshes under load": refreshes,
    "Longest wait in them, ms": longest,
    "Failed requests in them": failed,
  };
}
