import { expect, onTestFinished, test } from "vitest";
import { startWorker } from "../../../scripts/workerd.ts";
import { idsOf, speaker } from "../../support/rpc.ts";
import { upstream } from "../../support/upstream.ts";
import { freshWire, NEWS, story, wireOn } from "../../support/wires.ts";

async function deploy(answer, vars = {}) {
  const site = await upstream(answer);
  const { harness } = await startWorker({ CHATBOTNEWS_WIRE: site.url, CHATBOTNEWS_RATE_LIMIT: "0", ...vars });
  onTestFinished(() => harness.close().then(site.close));
  let restarts = 0;
  return {
    ...speaker(async (request) => {
      const { pathname } = new URL(request.url);
      const body = request.method === "POST" ? await request.text() : undefined;
      return harness.fetch(pathname, { method: request.method, headers: [...request.headers], body });
    }),
    site,
    cron: () => harness.getWorker().scheduled({ cron: "*/5 * * * *" }),
    kv: async () => (await harness.getWorker().getEnv()).WIRE,
    /** New isolates on the same storage. */
    restart: () =>
      harness.update(({ workers: [worker] }) => ({
        workers: [{ ...worker, vars: { ...worker.vars, RESTARTS: ++restarts } }],
      })),
  };
}

test("the cron run refreshes and archives, and new isolates serve it without asking upstream", async () => {
  const worker = await deploy(wireOn("2026-01-05", [story("old")]));
  await worker.cron();
  worker.site.answer = freshWire(NEWS);
  await worker.cron();
  await worker.tool("list_sources", {});
  await expect.poll(async () => (await worker.json("/usage.json")).total.calls).toBe(1);

  await worker.restart();
  expect((await worker.json("/usage.json")).total.calls).toBe(1);
  expect((await worker.tool("get_story", { story_id: "old" })).headline).toBe("Headline of old");
  expect(idsOf(await worker.read("wire://archive/2026-01-05"))).toEqual(["old"]);
  expect((await worker.tool("get_consensus", { story_id: "round-a" })).siblings).toEqual(["round-b", "round-c"]);
  expect(worker.site.requests).toHaveLength(2);

  worker.site.answer = (response) => response.writeHead(503, { "retry-after": "3600" }).end();
  await worker.cron();
  await worker.restart();
  await worker.cron();
  expect(worker.site.requests).toHaveLength(3);
  expect(await worker.json("/health")).toMatchObject({ status: "ok", last_error: expect.stringContaining("503") });
});

test("while the first source is down, the cron run keeps reading the second", async () => {
  const second = await upstream(freshWire([story("one")]));
  const first = await upstream((response) => response.writeHead(503).end());
  for (const site of [first, second]) onTestFinished(site.close);
  const worker = await deploy(null, { CHATBOTNEWS_WIRE: `${first.url},${second.url}` });
  await worker.cron();
  second.answer = freshWire([story("two")]);
  await worker.cron();
  expect(idsOf(await worker.read("wire://today"))).toEqual(["two"]);
});

test("a new isolate answers from the index, and reads no day document", async () => {
  const worker = await deploy(freshWire(NEWS));
  await worker.cron();
  const kv = await worker.kv();
  for (const { name } of (await kv.list()).keys) await kv.put(name, "{broken");
  await worker.restart();

  expect((await worker.rpc("tools/list")).result.tools.length).toBeGreaterThan(8);
  expect((await worker.tool("list_sources", {})).wire.stale).toBe(false);
  expect((await worker.read("wire://today")).stories).toHaveLength(5);
  expect(idsOf(await worker.tool("search_wire", { query: "lantern" }))).toEqual(["launch"]);
});

test("with nothing to serve it says so, and without a cron run it still recovers and announces changes", async () => {
  const vars = { CHATBOTNEWS_REFRESH: "0.2", CHATBOTNEWS_STREAMS: "on" };
  const worker = await deploy((response) => response.writeHead(500).end(), vars);
  expect(await worker.text("get_top_events", {})).toMatch(/No wire is available.*HTTP 500/);
  expect((await worker.tool("list_sources", {})).sources).toHaveLength(24);

  const stories = async () => (await worker.json("/health")).stories;
  worker.site.answer = freshWire(NEWS);
  await expect.poll(stories, { timeout: 20_000 }).toBe(5);
  const stream = await worker.request("/mcp", { headers: { accept: "text/event-stream" } });
  worker.site.answer = freshWire([story("later")]);
  let heard = "";
  for await (const chunk of stream.body) {
    heard += Buffer.from(chunk);
    if (heard.includes("list_changed")) break;
  }
  expect([heard.includes("list_changed"), await stories()]).toEqual([true, 1]);
});
