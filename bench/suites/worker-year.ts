// Feeds the Worker a year of wires, one cron run a day, and then has it rebuild its index.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { toolNames } from "../../generated/catalogue.ts";
import type { Usage } from "../../scripts/support/instrumented-worker-types.ts";
import { startInstrumentedWorker } from "../../scripts/support/workerd.ts";
import type { Health } from "../../src/http/routes/health.ts";
import { truncate } from "../../src/lib/text/text.ts";
import { quantile } from "../support/load-generator.ts";
import { findWorkerdPid, getCpuMilliseconds } from "../support/process-stats.ts";
import { listenOnLoopback } from "../support/servers.ts";
import { printTable } from "../support/table.ts";
import { readWires, type WireFile, type WireStory, writeHistory } from "../support/wires.ts";
import { sendCall } from "../support/workloads.ts";

type Run = Usage & { readonly cpuMs: number };

const STORIES_PER_DAY = 400;
/** The first days have fewer days before them to group with, and the code is still being compiled. */
const WARM_UP_DAYS = 7;
const COMPARED_DAYS = 14;
/** Leaves the rest of an isolate's 128 MB to new objects and buffers. */
const HEAP_MB = 96;
/** Of one invocation on Workers Paid. */
const LIMITS = { cpuMs: 30_000, d1Statements: 1000, kvOperations: 1000 } as const;

/** Prints the table. Throws if a story is not found, an unchanged wire writes one, or a run passes a limit. */
export async function benchmarkWorkerYear(years: number): Promise<void> {
  const days = Math.max(Math.round(365 * years), WARM_UP_DAYS + COMPARED_DAYS);
  const folder = writeHistory(days, STORIES_PER_DAY);
  const files = readdirSync(folder).sort();
  const readDay = (day: number): WireFile => readWires(join(folder, files.at(day) as string))[0] as WireFile;
  let body = "";
  const upstream = await listenOnLoopback((request, response) => response.end(request.url === "/wire" ? body : ""));
  // workerd itself enforces no limit. With this one, an isolate that needs more ends the run.
  process.env.MINIFLARE_WORKERD_V8_FLAGS ??= `--max-old-space-size=${HEAP_MB}`;
  const worker = await startInstrumentedWorker();
  await worker.set({ vars: { CHATBOTNEWS_WIRE: `${upstream}/wire`, CHATBOTNEWS_RATE_LIMIT: "0" } });
  const pid = findWorkerdPid();

  const runCron = async (): Promise<Run> => {
    await worker.restart();
    const before = getCpuMilliseconds(pid);
    const run = { ...(await worker.cron()), cpuMs: getCpuMilliseconds(pid) - before };
    for (const [name, limit] of Object.entries(LIMITS)) assert(run[name as keyof Run] < limit, `too many ${name}`);
    return run;
  };
  const readHealth = async (): Promise<Health> => (await fetch(`${worker.base}/health`)).json() as Promise<Health>;
  const checkEnds = async (): Promise<Health> => {
    for (const wire of [readDay(0), readDay(-1)]) await checkFound(worker.base, wire);
    const health = await readHealth();
    assert.deepEqual([health.status, health.archived_days, health.errors], ["ok", days, []]);
    return health;
  };

  const runs = { changed: [] as Run[], unchanged: [] as Run[] };
  for (let day = 0; day < days; day++) {
    const wire = readDay(day);
    body = JSON.stringify(wire);
    await worker.set({ clockOffsetMs: Date.parse(wire.generated_at) - Date.now() });
    const changed = await runCron();
    if (day < WARM_UP_DAYS || (day >= WARM_UP_DAYS + COMPARED_DAYS && day < days - COMPARED_DAYS)) continue;
    const unchanged = await runCron();
    assert.deepEqual([unchanged.fetches > 0, unchanged.storyWrites, unchanged.kvWrites], [true, 0, 0]);
    runs.changed.push(changed);
    runs.unchanged.push(unchanged);
  }
  const grown = await checkEnds();

  await worker.sql("UPDATE meta SET version = 'outdated'");
  const rebuild: Run[] = [];
  do rebuild.push(await runCron());
  while ((await readHealth()).index?.status === "building" && rebuild.length < days);
  assert.deepEqual((await checkEnds()).index, grown.index);

  const early = `days ${WARM_UP_DAYS + 1} to ${WARM_UP_DAYS + COMPARED_DAYS}`;
  const late = `days ${days - COMPARED_DAYS + 1} to ${days}`;
  printTable(`Cron runs on workerd: ${STORIES_PER_DAY} stories a day for ${days} days`, [
    toRow(`A new day, ${early}, median`, runs.changed.slice(0, COMPARED_DAYS), 0.5),
    toRow(`A new day, ${late}, median`, runs.changed.slice(-COMPARED_DAYS), 0.5),
    toRow(`Unchanged, ${early}, median`, runs.unchanged.slice(0, COMPARED_DAYS), 0.5),
    toRow(`Unchanged, ${late}, median`, runs.unchanged.slice(-COMPARED_DAYS), 0.5),
    toRow(`A rebuild, the most of its ${rebuild.length} runs`, rebuild, 1),
  ]);
  console.log("\nThe first and the last day's stories are found, before and after the rebuild.");

  const requestRows = [];
  for (const [name, args] of listLargeCalls(readDay(-1))) {
    await worker.restart();
    await worker.takeUsage();
    const before = getCpuMilliseconds(pid);
    await callTool(worker.base, name, args);
    const cpuMs = getCpuMilliseconds(pid) - before;
    const { d1Calls, d1Statements, rowsRead } = await worker.takeUsage();
    assert(
      d1Calls < LIMITS.d1Statements && cpuMs < LIMITS.cpuMs,
      `${name} passes a limit: ${d1Calls} calls, ${cpuMs} ms`,
    );
    const Call = `${name} ${truncate(JSON.stringify(args), 50)}`;
    requestRows.push({
      Call,
      "CPU, ms": cpuMs,
      "D1 calls": d1Calls,
      "D1 statements": d1Statements,
      "Rows read": rowsRead,
    });
  }
  printTable(`The largest requests on workerd, after ${days} days`, requestRows);
  await worker.harness.close();
}

function listLargeCalls({ stories }: WireFile): [name: string, args: object][] {
  const since = "2000-01-01";
  const draft = stories.map((story) => `According to ${story.original_publisher}, ${story.headline}.`).join("\n");
  return [
    [toolNames.searchWire, { query: "OpenAI", since }],
    [toolNames.searchWire, { query: "*", since }],
    [toolNames.getTopEvents, { since }],
    [toolNames.getTimeline, { query: "OpenAI" }],
    [toolNames.getTrending, { since: "90d" }],
    [toolNames.verifyText, { text: draft.slice(0, 30_000) }],
  ];
}

async function callTool(base: string, name: string, args: object): Promise<WireStory & { stories: WireStory[] }> {
  const reply = await (await sendCall(base, { method: "tools/call", params: { name, arguments: args } })).json();
  assert(reply.result?.structuredContent, `${name}: ${JSON.stringify(reply)}`);
  return reply.result.structuredContent;
}

/** Looks for a day's first and last story by id, and for the first by its headline. */
async function checkFound(base: string, { wire_date: date, stories }: WireFile): Promise<void> {
  const [first, last] = [stories[0], stories.at(-1)] as [WireStory, WireStory];
  for (const { chatbotnews_id: id } of [first, last]) {
    assert.equal((await callTool(base, toolNames.getStory, { story_id: id })).chatbotnews_id, id);
  }
  const found = await callTool(base, toolNames.searchWire, { query: first.headline, since: date, until: date });
  assert(
    found.stories.some((story) => story.chatbotnews_id === first.chatbotnews_id),
    `a search does not find the first story of ${date}`,
  );
}

function toRow(name: string, runs: readonly Run[], fraction: number): Record<string, string | number> {
  const pick = (field: keyof Run): number =>
    quantile(
      runs.map((run) => run[field]),
      fraction,
    );
  return {
    Run: name,
    "CPU, ms": pick("cpuMs"),
    "D1 statements": pick("d1Statements"),
    "Rows read": pick("rowsRead"),
    "Rows written": pick("rowsWritten"),
    "KV operations": pick("kvOperations"),
  };
}
