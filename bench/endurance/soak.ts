// The soak test: mixed load while upstream changes, hangs and fails.

import assert from "node:assert/strict";
import type { ServerResponse } from "node:http";
import { resourceUris, toolNames } from "../../generated/catalogue.ts";
import { formatDate, formatInstant } from "../../src/lib/dates/dates.ts";
import { quantile } from "../support/load-generator.ts";
import { getRssMegabytes } from "../support/process-stats.ts";
import { listenOnLoopback, startNodeServer } from "../support/servers.ts";
import { generateWires } from "../support/wires.ts";
import {
  type Call,
  createUniqueSearches,
  PROTOCOL_VERSIONS,
  REPEATED_WORKLOADS,
  sendCall,
  type Workload,
} from "../support/workloads.ts";

const CLIENTS = 8;
const MAX_MEMORY_GROWTH = 1.15;

const UPSTREAM_FAULTS: readonly ((response: ServerResponse) => void)[] = [
  (response) => response.writeHead(500).end(),
  (response) => response.end("<html>Back soon</html>"),
  (response) => response.end('{"stories": [{"head'),
  (response) => response.destroy(),
  (response) => response.writeHead(429, { "retry-after": "1" }).end(),
  (response) => response.end('{"stories": []}'),
  () => {},
];

/**
 * Throws if a request fails, memory grows or a reply mixes two snapshots; returns a summary. Every story's summary
 * holds its wire's time, so a mixed reply would contain two times.
 */
export async function runSoakTest(seconds: number): Promise<string> {
  const stories = generateWires()
    .flatMap((wire) => wire.stories)
    .slice(0, 300);
  const started = Date.now();
  let fetches = 0;
  const upstream = await listenOnLoopback((request, response) => {
    if (request.url !== "/today.json") return void response.writeHead(404).end();
    if (++fetches % 4 === 0) return UPSTREAM_FAULTS[(fetches / 4) % UPSTREAM_FAULTS.length]?.(response);
    const time = formatInstant(started + fetches * 1000);
    const stamped = stories.map((story) => ({ ...story, summary_medium: `Snapshot ${time}` }));
    response.end(JSON.stringify({ wire_date: formatDate(started), generated_at: time, stories: stamped }));
  });
  const server = await startNodeServer(`${upstream}/today.json`, "--refresh", "0.5");

  const createToolWorkload =
    (name: string, args: unknown): Workload =>
    (): Call => ({ method: "tools/call", params: { name, arguments: args } });
  const workloads: Workload[] = [
    ...Object.values(REPEATED_WORKLOADS),
    createUniqueSearches([{ wire_date: "", generated_at: "", stories }]),
    createToolWorkload(toolNames.getTopEvents, { since: "24h" }),
    createToolWorkload(toolNames.getTopicCoverage, { topic: "openai" }),
    createToolWorkload(toolNames.getStory, { story_id: stories[0]?.chatbotnews_id }),
    () => ({ method: "resources/read", params: { uri: resourceUris.provenance } }),
  ];
  const snapshots = new Set<string>();
  let requests = 0;
  async function runClient(): Promise<void> {
    while (Date.now() - started < seconds * 1000) {
      const number = requests++;
      const response = await sendCall(
        server.base,
        (workloads[number % workloads.length] as Workload)(),
        PROTOCOL_VERSIONS[Math.floor(number / workloads.length) % 2],
      );
      const reply = await response.text();
      assert.ok(
        response.status === 200 && !/"isError":true|"error":\{/.test(reply),
        `HTTP ${response.status}: ${reply.slice(0, 300)}`,
      );
      const times = new Set(
        Array.from(reply.matchAll(/(?:Snapshot |generated_at\\?":\\?")([\d:T-]+Z)/g), (match) => match[1] ?? ""),
      );
      assert.ok(times.size <= 1, `a reply mixes the snapshots ${[...times].join(" and ")}`);
      for (const time of times) snapshots.add(time);
    }
  }

  const rssSamples: number[] = [];
  const sampleTimer = setInterval(() => rssSamples.push(getRssMegabytes(server.pid)), (seconds * 1000) / 60);
  await Promise.all(Array.from({ length: CLIENTS }, runClient)).finally(() => clearInterval(sampleTimer));
  assert.equal(await server.stop(), 0);
  assert.doesNotMatch(server.output.stderr, /"level":"error"/);
  assert.ok(snapshots.size > 1, "the wire never changed");

  const third = Math.floor(rssSamples.length / 3);
  const [middle, last] = [quantile(rssSamples.slice(third, -third), 0.5), quantile(rssSamples.slice(-third), 0.5)];
  const memorySummary = `${Math.round(middle)} MB resident in the middle third and ${Math.round(last)} MB in the last`;
  assert.ok(last <= middle * MAX_MEMORY_GROWTH, `memory grew: ${memorySummary}`);
  return `${requests} requests over ${snapshots.size} snapshots and ${Math.floor(fetches / 4)} upstream faults; none failed or mixed two; ${memorySummary}`;
}
