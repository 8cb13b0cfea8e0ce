// Compares a large archive with a week of the same volume: building its index, starting, refreshing and searching.

import assert from "node:assert/strict";
import { cpSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { createTempDir } from "../../scripts/support/temp-dir.ts";
import { parseSettings } from "../../src/config/settings.ts";
import type { Health } from "../../src/http/routes/health.ts";
import { createNodeApplication } from "../../src/runtime/node/app.ts";
import type { IndexReader } from "../../src/storage/index/index-reader.ts";
import { findStory } from "../../src/storage/index/query/stories.ts";
import { createBareSearch } from "../baselines/bare-fts.ts";
import { quantile, runLoad } from "../support/load-generator.ts";
import { getCpuMilliseconds, getPeakRssMegabytes, getRssMegabytes } from "../support/process-stats.ts";
import { startNodeServer } from "../support/servers.ts";
import { formatVerdict, printTable } from "../support/table.ts";
import { hasRealStories, readWires, type WireFile, writeHistory } from "../support/wires.ts";
import { buildSearchCall, type Call, createUniqueQueries, sendCall } from "../support/workloads.ts";

/** A folder of daily wires, and the archive that is made from it. */
interface History {
  readonly days: number;
  readonly folder: string;
  readonly archive: string;
}

/** Each figure's samples, for the week and for the large archive. */
type Samples = Record<string, [week: number[], large: number[]]>;
type AddSample = (figure: string, history: History, value: number) => void;

const STORIES_PER_DAY = 200;
/** Between the searches that are sent during a build. */
const BUILD_PAUSE_MS = 200;
const STARTS = 9;
const REFRESHES = 15;
const SEARCH_ROUNDS = 8;
const SEARCHES_PER_ROUND = 100;
/** The queries' words come from this many of the newest days, which is every real story. */
const QUERY_DAYS = 30;
const WHOLE_ARCHIVE = "2000-01-01";

const FIGURES = {
  importTime: "A first start, which archives and indexes every day, s",
  importCpu: "CPU time of that, in all threads, s",
  rebuildTime: "Building the index again from the archive, s",
  rebuildCpu: "CPU time of that build, s",
  buildMemory: "Peak resident memory in a build, MB",
  buildFirstAnswer: "First answer in a build, ms",
  buildWait: "Longest wait for an answer after that, ms",
  indexSize: "Index on disk, MB",
  start: "Start to first answer, ms",
  memory: "Resident memory then, MB",
  refresh: "A refresh that adds ten stories, ms",
  pause: "Longest pause in any such refresh, ms",
  search: "A new search in the default period, p50, ms",
  searchAll: "A new search of the whole archive, p50, ms",
  bare: "A bare FTS5 query for the same words, p50, ms",
  empty: "An empty call, p50, ms",
} as const;

/** These give the highest sample, and the others the median. */
const WORST_CASE_FIGURES: readonly string[] = [
  FIGURES.buildMemory,
  FIGURES.buildFirstAnswer,
  FIGURES.buildWait,
  FIGURES.pause,
];

/** Prints one table. The two sizes take turns, so that noise affects them equally. */
export async function benchmarkArchive(years: number): Promise<void> {
  const histories = [7, Math.round(365 * years)].map((days) => ({
    days,
    folder: writeHistory(days, STORIES_PER_DAY),
    archive: createTempDir(),
  }));
  const queryWires = [...streamWires(histories[1] as History, QUERY_DAYS)];
  const samples: Samples = Object.fromEntries(Object.values(FIGURES).map((figure) => [figure, [[], []]]));
  const add: AddSample = (figure, history, value) => samples[figure]?.[histories.indexOf(history)]?.push(value);

  for (const history of histories) {
    await measureBuild(history, "import", createUniqueQueries(queryWires), add);
    // The second build is the smaller of the two, and is not worth its time on a larger archive.
    if (years > 1) continue;
    await measureBuild(history, "rebuild", createUniqueQueries(queryWires), add);
  }
  for (let round = 0; round < STARTS; round++) for (const history of histories) await measureStart(history, add);
  // Refreshes come first, so that the searches meet an index that is in use, not one that has just been merged.
  await measureRefreshes(histories, add);
  await measureSearches(histories, queryWires, add);
  printResults(samples, years);
}

/** What a live server has after an upgrade: the documents, no index, and a source that gives only the current wire. */
function copyDocuments(history: History): { source: string; archive: string } {
  const archive = createTempDir();
  cpSync(history.archive, archive, { recursive: true, filter: (path) => path !== join(history.archive, "index") });
  return { source: join(history.folder, readdirSync(history.folder).sort().at(-1) ?? ""), archive };
}

async function measureBuild(
  history: History,
  kind: "import" | "rebuild",
  nextQuery: () => string,
  add: AddSample,
): Promise<void> {
  const { source, archive } =
    kind === "import" ? { source: history.folder, archive: history.archive } : copyDocuments(history);
  const started = performance.now();
  const server = await startNodeServer(source, "--archive", archive);
  await search(server.base, nextQuery());
  add(FIGURES.buildFirstAnswer, history, performance.now() - started);
  let health: Health | undefined;
  let [longestWait, wasBuilding] = [0, false];
  const isBuilt = (): boolean =>
    health?.index?.status === "ready" && (!wasBuilding || server.output.stderr.includes("index_built"));
  while (!isBuilt()) {
    const sent = performance.now();
    await search(server.base, nextQuery());
    longestWait = Math.max(longestWait, performance.now() - sent);
    health = (await (await fetch(`${server.base}/health`)).json()) as Health;
    assert.equal(health.last_error, null);
    wasBuilding ||= health.index?.status === "building";
    await sleep(BUILD_PAUSE_MS);
  }
  assert.equal(health?.index?.indexed_days, history.days);
  add(FIGURES[`${kind}Time`], history, (performance.now() - started) / 1000);
  if (process.platform === "linux") add(FIGURES[`${kind}Cpu`], history, getCpuMilliseconds(server.pid) / 1000);
  add(FIGURES.buildMemory, history, getPeakRssMegabytes(server.pid));
  add(FIGURES.buildWait, history, longestWait);
  await server.stop();
  const folder = join(archive, "index");
  const bytes = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
  add(FIGURES.indexSize, history, bytes / 2 ** 20);
}

async function measureStart(history: History, add: AddSample): Promise<void> {
  const started = performance.now();
  const server = await startNodeServer(history.folder, "--archive", history.archive);
  await search(server.base, "OpenAI");
  add(FIGURES.start, history, performance.now() - started);
  add(FIGURES.memory, history, getRssMegabytes(server.pid));
  await server.stop();
}

async function measureSearches(histories: readonly History[], wires: WireFile[], add: AddSample): Promise<void> {
  const targets = await Promise.all(
    histories.map(async (history) => ({
      history,
      searchBare: createBareSearch(streamWires(history)),
      server: await startNodeServer(history.folder, "--archive", history.archive),
    })),
  );
  const nextQuery = createUniqueQueries(wires);
  // The first two rounds only warm up.
  for (let round = -2; round < SEARCH_ROUNDS; round++) {
    const [recent = [], whole = []] = [0, 1].map(() => Array.from({ length: SEARCHES_PER_ROUND }, nextQuery));
    for (const { history, server, searchBare } of targets) {
      const time = async (calls: Call[]): Promise<number> => {
        const result = await runLoad(server.base, () => calls.pop() as Call, { count: calls.length, connections: 1 });
        assert.equal(result.failed, 0);
        return result.p50;
      };
      const medians = {
        [FIGURES.search]: await time(recent.map((query) => buildSearchCall(query))),
        [FIGURES.searchAll]: await time(whole.map((query) => buildSearchCall(query, WHOLE_ARCHIVE))),
        [FIGURES.empty]: await time(whole.map(() => ({ method: "ping", params: {} }))),
        [FIGURES.bare]: quantile(
          whole.map((query) => timeSync(() => searchBare(query))),
          0.5,
        ),
      };
      if (round >= 0) for (const [figure, median] of Object.entries(medians)) add(figure, history, median);
    }
  }
  await Promise.all(targets.map(({ server }) => server.stop()));
}

/** These run in this process, on a clock that makes each refresh due, so that one can be timed from start to end. */
async function measureRefreshes(histories: readonly History[], add: AddSample): Promise<void> {
  let skippedMs = 0;
  const targets = histories.map((history) => {
    const settings = parseSettings({ wire: history.folder, archive: history.archive, refresh: 1 });
    const [older, today] = [...streamWires(history, 7)].filter((_, at) => at === 0 || at === 6) as [WireFile, WireFile];
    return { history, older, today, ...createNodeApplication(settings, { now: () => Date.now() + skippedMs }) };
  });
  // The first round opens the archive, and the second warms up.
  for (let round = -2; round < REFRESHES; round++) {
    for (const { history, older, today, live } of targets) {
      const added = older.stories.slice(0, 10 * (round + 2)).map((story, at) => ({
        ...story,
        chatbotnews_id: `added-${at}`,
        headline: `Update: ${story.headline}`,
        original_url: `https://example.com/added-${at}`,
        published_at: today.generated_at,
      }));
      const path = join(history.folder, `${today.wire_date}.json`);
      writeFileSync(path, JSON.stringify({ ...today, stories: [...today.stories, ...added] }));
      skippedMs += 2000;
      const delays = monitorEventLoopDelay({ resolution: 1 });
      delays.enable();
      await sleep(5);
      const started = performance.now();
      await live.finishIndex(() => {});
      const snapshot = await live.snapshot();
      await snapshot?.today();
      const elapsed = performance.now() - started;
      await sleep(5);
      delays.disable();
      assert.ok(added.length === 0 || (await findStory(snapshot?.index as IndexReader, `added-${added.length - 1}`)));
      if (round < 0) continue;
      add(FIGURES.refresh, history, elapsed);
      add(FIGURES.pause, history, delays.max / 1e6);
    }
  }
  await Promise.all(targets.map(({ app }) => app.close()));
}

function printResults(samples: Samples, years: number): void {
  const summarize = (figure: string): number[] =>
    (samples[figure] ?? []).map((values) => quantile(values, WORST_CASE_FIGURES.includes(figure) ? 1 : 0.5));
  const timesTheWeek = (figure: string, factor: number): [string, number] => [
    `At most ${factor} times the week's`,
    factor * (summarize(figure)[0] ?? 0),
  ];
  const searchLimit = 2 * (summarize(FIGURES.bare)[1] ?? 0) + (summarize(FIGURES.empty)[1] ?? 0);
  const targets: Record<string, [description: string, limit: number]> = {
    [FIGURES.importTime]: ["Under 60", 60],
    [FIGURES.rebuildTime]: ["Under 60", 60],
    [FIGURES.buildMemory]: ["Under 400", 400],
    [FIGURES.start]: timesTheWeek(FIGURES.start, 1.2),
    [FIGURES.memory]: timesTheWeek(FIGURES.memory, 1.2),
    [FIGURES.refresh]: timesTheWeek(FIGURES.refresh, 1.5),
    [FIGURES.pause]: ["Under 100", 100],
    [FIGURES.search]: timesTheWeek(FIGURES.search, 2),
    [FIGURES.searchAll]: ["At most twice the bare query, plus an empty call", searchLimit],
  };
  const size = years === 1 ? "A year" : `${years} years`;
  const measured = Object.keys(samples).filter((figure) => samples[figure]?.[0].length);
  const rows = measured.map((figure) => {
    const [week = 0, large = 0] = summarize(figure);
    const [description, limit] = targets[figure] ?? [];
    // The targets are set for one year.
    const verdict = years === 1 && { Target: description ?? "", Met: limit ? formatVerdict(large <= limit) : "" };
    return { Figure: figure, "A week": week, [size]: large, Ratio: large / week, ...verdict };
  });
  printTable(
    `${size} beside a week, at ${STORIES_PER_DAY} ${hasRealStories ? "real" : "invented"} stories a day`,
    rows,
  );
}

async function search(base: string, query: string): Promise<void> {
  const reply = await (await sendCall(base, buildSearchCall(query))).text();
  assert.match(reply, /"structuredContent"/);
}

/** Reads the newest days one at a time, oldest first, because ten years do not fit in memory. */
function* streamWires({ folder, days }: History, count = days): Generator<WireFile> {
  for (const name of readdirSync(folder).sort().slice(-count)) yield* readWires(join(folder, name));
}

function timeSync(work: () => unknown): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}
