// Runs the cron of the shipped configuration against stand-ins for every feed, some of which misbehave.

import assert from "node:assert/strict";
import { createStandIns } from "../../scripts/support/feed-stand-ins.ts";
import { startInstrumentedWorker } from "../../scripts/support/workerd.ts";
import type { Health } from "../../src/http/routes/health.ts";
import { findWorkerdPid, getCpuMilliseconds } from "../support/process-stats.ts";
import { listenOnLoopback } from "../support/servers.ts";
import { printTable } from "../support/table.ts";

/** Prints the table. Throws if a run leaves no fresh wire. */
export async function benchmarkWorkerFeeds(): Promise<void> {
  const standIns = createStandIns({ itemsPerFeed: 40, slowMs: 4000, silentMs: 60_000 });
  const worker = await startInstrumentedWorker();
  await worker.set({ standIn: await listenOnLoopback(standIns.listener) });
  const pid = findWorkerdPid();

  async function measure(name: string, minute: number): Promise<Record<string, string | number>> {
    await worker.restart();
    await worker.set({ clockOffsetMs: minute * 60_000 });
    const [cpuBefore, startedAt, requestsBefore] = [getCpuMilliseconds(pid), Date.now(), standIns.requests.length];
    const usage = await worker.cron();
    const row = {
      Run: name,
      "CPU, ms": getCpuMilliseconds(pid) - cpuBefore,
      "Wall, s": (Date.now() - startedAt) / 1000,
      Fetches: standIns.requests.length - requestsBefore,
      "At once": usage.peakConnections,
      "D1 statements": usage.d1Statements,
      "KV operations": usage.kvOperations,
      "Rows written": usage.rowsWritten,
    };
    const health = (await (await fetch(`${worker.base}/health`)).json()) as Health;
    assert.deepEqual([health.status, health.origin], ["ok", "feeds"]);
    return { ...row, Stories: health.stories };
  }

  const rows = [await measure("The first", 0), await measure("The feeds are not due", 5)];
  rows.push(await measure("No feed has changed", 30));
  standIns.publish();
  rows.push(await measure("Every feed has a new item", 60));
  printTable("Cron runs on workerd: a frozen upstream and the feeds", rows);
  await worker.harness.close();
}
