import assert from "node:assert/strict";
import type { ServerResponse } from "node:http";
import { resourceUris, toolNames } from "../../generated/catalogue.ts";
import { formatDate, formatInstant } from "../../src/lib/dates/dates.ts";
import { quantile } from "../load.ts";
import { serveOnLoopback } from "../loopback.ts";
import { residentMegabytes, startOurs } from "../processes.ts";
import { generatedWires } from "../wires.ts";
import { ask, type Call, ERAS, freshSearches, REPEATED, type Workload } from "../workloads.ts";

const CLIENTS = 8;
const MOST_GROWTH = 1.15;

const FAULTS: readonly ((response: ServerResponse) => void)[] = [
  (response) => response.writeHead(500).end(),
  (response) => response.end("<html>Back soon</html>"),
  (response) => response.end('{"stories": [{"head'),
  (response) => response.destroy(),
  (response) => response.writeHead(429, { "retry-after": "1" }).end(),
  (response) => response.end('{"stories": []}'),
  () => {},
];

/**
 * Mixed load while upstream changes, hangs and fails. Every story of a wire carries that wire's time in its summary,
 * so a reply that mixed two snapshots would hold two times.
 */
export async function soak(seconds: number): Promise<string> {
  const stories = generatedWires()
    .flatMap((wire) => wire.stories)
    .slice(0, 300);
  const started = Date.now();
  let fetches = 0;
  const site = await serveOnLoopback((request, response) => {
    if (request.url !== "/today.json") return void response.writeHead(404).end();
    if (++fetches % 4 === 0) return FAULTS[(fetches / 4) % FAULTS.length]?.(response);
    const time = formatInstant(started + fetches * 1000);
    const stamped = stories.map((story) => ({ ...story, summary_medium: `Snapshot ${time}` }));
    response.end(JSON.stringify({ wire_date: formatDate(started), generated_at: time, stories: stamped }));
  });
  const server = await startOurs(`${site}/today.json`, "--refresh", "0.5");

  const tool =
    (name: string, args: unknown): Workload =>
    (): Call => ({ method: "tools/call", params: { name, arguments: args } });
  const mix: Workload[] = [
    ...Object.values(REPEATED),
    freshSearches([{ wire_date: "", generated_at: "", stories }]),
    tool(toolNames.getTopEvents, { since: "24h" }),
    tool(toolNames.getTopicCoverage, { topic: "openai" }),
    tool(toolNames.getStory, { story_id: stories[0]?.chatbotnews_id }),
    () => ({ method: "resources/read", params: { uri: resourceUris.provenance } }),
  ];
  const snapshots = new Set<string>();
  let requests = 0;
  async function client(): Promise<void> {
    while (Date.now() - started < seconds * 1000) {
      const number = requests++;
      const response = await ask(
        server.base,
        (mix[number % mix.length] as Workload)(),
        ERAS[Math.floor(number / mix.length) % 2],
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

  const memory: number[] = [];
  const sampling = setInterval(() => memory.push(residentMegabytes(server.pid)), (seconds * 1000) / 60);
  await Promise.all(Array.from({ length: CLIENTS }, client)).finally(() => clearInterval(sampling));
  assert.equal(await server.stop(), 0);
  assert.doesNotMatch(server.output.stderr, /"level":"error"/);
  assert.ok(snapshots.size > 1, "the wire never changed");

  const third = Math.floor(memory.length / 3);
  const [middle, last] = [quantile(memory.slice(third, -third), 0.5), quantile(memory.slice(-third), 0.5)];
  const levels = `${Math.round(middle)} MB resident in the middle third and ${Math.round(last)} MB in the last`;
  assert.ok(last <= middle * MOST_GROWTH, `memory grew: ${levels}`);
  return `${requests} requests over ${snapshots.size} snapshots and ${Math.floor(fetches / 4)} upstream faults; none failed or mixed two; ${levels}`;
}
