// The crash test on workerd: checks that SIGKILL during a cron run loses no story, in the documents or in the index.

import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { toolNames } from "../../generated/catalogue.ts";
import { type InstrumentedWorker, startInstrumentedWorker } from "../../scripts/support/workerd.ts";
import type { Health } from "../../src/http/routes/health.ts";
import { findWorkerdPid } from "../support/process-stats.ts";
import { listenOnLoopback } from "../support/servers.ts";
import { createSeededRandom, generateWires, type WireFile } from "../support/wires.ts";
import { sendCall } from "../support/workloads.ts";

/** The operations before which a run is held and killed, in turn. Without one it is killed at a random moment. */
const KILL_POINTS = ["^KV put \\w+/day/", "INTO stories", "SET expires_at = 0", undefined, undefined];
const CRON_MS = 300_000;

/** Kills workerd `count` times during a cron run. Throws if the next run does not repair it; returns a summary. */
export async function killWorker(count: number): Promise<string> {
  const [template] = generateWires(1, 1) as [WireFile];
  const wires = generateWires(2 * count + 1, 10).map(({ stories }): WireFile => {
    const published_at = template.stories[0]?.published_at;
    return { ...template, stories: stories.map((story) => ({ ...story, published_at })) };
  });
  let current = wires.shift();
  const upstream = await listenOnLoopback((request, response) =>
    response.end(request.url === "/wire" ? JSON.stringify(current) : ""),
  );
  const worker = await startInstrumentedWorker();
  await worker.set({ vars: { CHATBOTNEWS_WIRE: `${upstream}/wire`, CHATBOTNEWS_RATE_LIMIT: "0" } });
  const random = createSeededRandom(4);
  const startedAt = Date.now();
  await worker.cron();
  const runMs = Date.now() - startedAt;
  const served = new Set(await listIndexedIds(worker));
  let repairs = 0;

  for (let kill = 0; kill < count; kill++) {
    const stall = KILL_POINTS[kill % KILL_POINTS.length];
    current = wires.shift();
    await worker.set({ stall });
    worker.cron().catch(() => {});
    if (stall) await worker.waitForStall();
    else await sleep(random(runMs));
    process.kill(findWorkerdPid(), "SIGKILL");
    await worker.revive();

    // The source moves on, so that only the documents can give the interrupted run's stories.
    await worker.set({ stall: undefined });
    const before = await listIndexedIds(worker);
    for (const id of before) served.add(id);
    repairs += Number((await listArchivedIds(worker, template.wire_date)).length > before.length);
    current = wires.shift();
    await worker.set({ clockOffsetMs: (kill + 1) * CRON_MS });
    await worker.cron();

    const indexed = await listIndexedIds(worker);
    assert.deepEqual(indexed, await listArchivedIds(worker, template.wire_date), "the index differs from the document");
    for (const story of current?.stories ?? []) served.add(story.chatbotnews_id);
    assert.deepEqual(
      [...served].filter((id) => !indexed.includes(id)),
      [],
      "stories were lost",
    );
    assert.deepEqual(((await (await fetch(`${worker.base}/health`)).json()) as Health).errors, []);
  }
  await worker.harness.close();
  return `${count} kills, ${repairs} of them between the document and the index; all ${served.size} served stories are stored and found`;
}

async function listIndexedIds({ base }: InstrumentedWorker): Promise<string[]> {
  const ids: string[] = [];
  let cursor: string | undefined;
  do {
    const params = { name: toolNames.searchWire, arguments: { query: "*", limit: 50, detail: "compact", cursor } };
    const { result } = await (await sendCall(base, { method: "tools/call", params })).json();
    ids.push(...toIds(result.structuredContent));
    cursor = result.structuredContent.next_cursor;
  } while (cursor);
  return ids.sort();
}

async function listArchivedIds(worker: InstrumentedWorker, date: string): Promise<string[]> {
  const key = (await worker.listKeys()).find((name) => name.endsWith(`/day/${date}`));
  const { WIRE } = await worker.harness.getWorker().getEnv();
  return toIds(JSON.parse(await WIRE.get(key))).sort();
}

function toIds({ stories }: WireFile): string[] {
  return stories.map((story) => story.chatbotnews_id);
}
