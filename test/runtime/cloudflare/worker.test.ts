import { readFileSync } from "node:fs";
import { parse } from "jsonc-parser";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createStandIns } from "../../../scripts/support/feed-stand-ins.ts";
import { startInstrumentedWorker, WORKER_CONFIG } from "../../../scripts/support/workerd.ts";
import { addDays } from "../../../src/lib/dates/dates.ts";
import { toPrefix } from "../../../src/runtime/cloudflare/kv-archive.ts";
import { formatDay } from "../../../src/storage/archive/day-format.ts";
import { parseDocument } from "../../support/parse-wire.ts";
import { idsOf, speaker } from "../../support/rpc.ts";
import { down, upstreamForTest } from "../../support/upstream.ts";
import { freshWire, NEWS, story, wireOn } from "../../support/wires.ts";

const MINUTE = 60_000;
const SHIPPED_VARS = parse(readFileSync(WORKER_CONFIG, "utf8")).vars;
/** What release 1.1.0's Worker left in KV after three cron runs on its own wrangler.jsonc. */
const KV_OF_1_1 = JSON.parse(readFileSync(new URL("../../fixtures/kv-1.1.json", import.meta.url), "utf8"));

let worker = null;
let isolates = 0;
beforeAll(async () => {
  worker = await startInstrumentedWorker();
});
afterAll(() => worker?.harness.close());

/** A client of an isolate that has served nothing yet. */
function newIsolate() {
  const name = `isolate ${++isolates}`;
  return speaker(async (request) => {
    const body = request.method === "POST" ? await request.text() : undefined;
    const headers = [...request.headers, ["x-isolate", name]];
    return worker.harness.getWorker().fetch(request.url, { method: request.method, headers, body });
  });
}

/** Starts again with empty storage. The site also stands in for every other host. */
async function deploy(answer, vars = {}) {
  const site = await upstreamForTest(answer);
  await worker.reset({
    vars: { CHATBOTNEWS_WIRE: site.url, CHATBOTNEWS_RATE_LIMIT: "0", ...vars },
    standIn: new URL(site.url).origin,
  });
  return site;
}

/** Each cron run gets a new isolate, as it may on Cloudflare. */
const cron = () => worker.cron(`isolate ${++isolates}`);
const health = () => newIsolate().json("/health");
const searchAll = async (query, client = newIsolate()) =>
  idsOf(await client.tool("search_wire", { query, since: "2000-01-01" })).sort();
const toDocument = async (date, stories) => ({ value: formatDay(await parseDocument(wireOn(date, stories))) });

/** An old day and today's news. */
async function deployWithHistory() {
  const site = await deploy(wireOn("2026-01-05", [story("old", { headline: "Frostline files for an IPO" })]));
  await cron();
  site.answer = freshWire(NEWS);
  await cron();
  return site;
}

describe("the cron run", () => {
  test("archives and indexes, and new isolates answer without the sources or the documents", async () => {
    const site = await deployWithHistory();
    expect(idsOf(await newIsolate().read("wire://archive/2026-01-05"))).toEqual(["old"]);
    await worker.set({ fail: "^KV" });
    const client = newIsolate();
    expect((await client.tool("get_story", { story_id: "old" })).headline).toBe("Frostline files for an IPO");
    expect((await client.tool("get_consensus", { story_id: "round-a" })).siblings).toEqual(["round-b", "round-c"]);
    expect((await client.read("wire://today")).stories).toHaveLength(5);
    expect(site.requests).toHaveLength(2);
  });

  test("writes no story and no document for an unchanged wire", async () => {
    const site = await deploy(freshWire(NEWS));
    const first = await cron();
    expect([first.storyWrites > 0, first.kvWrites]).toEqual([true, 1]);
    expect(await cron()).toMatchObject({ storyWrites: 0, kvWrites: 0 });
    expect(site.requests).toHaveLength(2);
  });

  test("respects Retry-After across isolates, and keeps serving", async () => {
    const site = await deploy(freshWire(NEWS));
    await cron();
    site.answer = (response) => response.writeHead(503, { "retry-after": "3600" }).end();
    await cron();
    await cron();
    expect(site.requests).toHaveLength(2);
    expect(await health()).toMatchObject({ status: "ok", last_error: expect.stringContaining("503") });
  });

  test("keeps reading the second source while the first is down", async () => {
    const [first, second] = [await upstreamForTest(down), await upstreamForTest(freshWire([story("one")]))];
    await deploy(null, { CHATBOTNEWS_WIRE: `${first.url},${second.url}` });
    await cron();
    second.answer = freshWire([story("two")]);
    await cron();
    expect(idsOf(await newIsolate().read("wire://today"))).toEqual(["two"]);
  });

  test("is seen at once by an isolate that holds the index from before it", async () => {
    const site = await deployWithHistory();
    const client = newIsolate();
    expect(await searchAll("lantern", client)).toEqual(["launch"]);
    site.answer = freshWire([story("later", { headline: "Tallybook reconciles invoices" })]);
    await cron();
    expect(await searchAll("tallybook", client)).toEqual(["later"]);
  });

  test("is not needed: requests refresh, say when there is nothing to serve, and announce changes", async () => {
    const site = await deploy(down, { CHATBOTNEWS_REFRESH: "0.2", CHATBOTNEWS_STREAMS: "on" });
    const client = newIsolate();
    expect(await client.text("get_top_events", {})).toMatch(/No wire is available.*HTTP 503/);
    expect((await client.tool("list_sources", {})).sources).toHaveLength(24);

    const countStories = async () => (await client.json("/health")).stories;
    site.answer = freshWire(NEWS);
    await expect.poll(countStories, { timeout: 20_000 }).toBe(5);
    const stream = await client.request("/mcp", { headers: { accept: "text/event-stream" } });
    site.answer = freshWire([story("later")]);
    let heard = "";
    for await (const chunk of stream.body) {
      heard += Buffer.from(chunk);
      if (heard.includes("list_changed")) break;
    }
    expect([heard.includes("list_changed"), await countStories()]).toEqual([true, 1]);
    // Ends the stream's refreshes, which would reach into the next test.
    await worker.harness.reset();
  });
});

describe("the lease", () => {
  /** Starts a cron run that has downloaded `stories`, and holds it there until the returned function is called. */
  async function startHeldRun(site, stories) {
    const asked = Promise.withResolvers();
    site.answer = asked.resolve;
    const run = cron();
    const response = await asked.promise;
    return () => {
      response.end(JSON.stringify(freshWire(stories)));
      return run;
    };
  }

  test("keeps a second refresh out while one is running", async () => {
    const site = await deploy();
    const finish = await startHeldRun(site, NEWS);
    expect(await cron()).toMatchObject({ fetches: 0, kvWrites: 0, storyWrites: 0 });
    const waiting = searchAll("lantern");
    await finish();
    expect([await waiting, site.requests.length]).toEqual([["launch"], 1]);
  });

  test("expires, and its late holder then writes nothing", async () => {
    const site = await deploy();
    const finish = await startHeldRun(site, [story("late")]);
    await worker.set({ clockOffsetMs: 5 * MINUTE });
    site.answer = freshWire([story("next")]);
    await cron();
    await finish();
    const client = newIsolate();
    expect(idsOf(await client.read(`wire://archive/${site.answer.wire_date}`))).toEqual(["next"]);
    expect(await searchAll("headline", client)).toEqual(["next"]);
    expect(await client.json("/health")).toMatchObject({ status: "ok", errors: [] });
  });

  test("shows in /health that a run was ended, until one finishes", async () => {
    const site = await deployWithHistory();
    await worker.sql("UPDATE lease SET expires_at = 1");
    const finish = await startHeldRun(site, NEWS);
    expect((await health()).last_error).toMatch(/ended before it finished/);
    await finish();
    expect((await health()).last_error).toBeNull();
  });
});

describe("a storage failure", () => {
  const LATER = story("later", { headline: "Tallybook reconciles invoices" });

  test("between the document and the index loses nothing, although the source has moved on", async () => {
    const site = await deployWithHistory();
    await worker.set({ fail: "INTO stories" });
    site.answer = freshWire([LATER]);
    expect((await cron()).storyWrites).toBe(0);
    expect([await searchAll("tallybook"), (await health()).last_error]).toEqual([[], "index: injected fault"]);

    await worker.set({ fail: undefined });
    site.answer = freshWire([story("latest")]);
    await cron();
    expect([await searchAll("tallybook"), (await health()).last_error]).toEqual([["later"], null]);
  });

  test.each([
    ["a KV write", "^KV put \\w+/day/", /^archive: cannot write \d{4}.*injected fault/],
    ["a KV read", "^KV get \\w+/day/", /^archive: cannot write \d{4}.*injected fault/],
    ["a KV listing", "^KV list", /^archive: .*injected fault/],
    ["every D1 write", "^D1 .*(INSERT|UPDATE)", /^index: injected fault/],
  ])("of %s shows in every isolate's /health, and nothing unarchived is served", async (_name, fail, message) => {
    const site = await deploy(freshWire(NEWS));
    await cron();
    await worker.set({ fail });
    site.answer = freshWire([LATER]);
    await cron();
    expect(await health()).toMatchObject({ stories: 5, last_error: expect.stringMatching(message) });
    expect(await searchAll("tallybook")).toEqual([]);

    await worker.set({ fail: undefined });
    await cron();
    expect([await searchAll("tallybook"), (await health()).last_error]).toEqual([["later"], null]);
  });

  test("in a request is named in its error and in /health", async () => {
    await deployWithHistory();
    const client = newIsolate();
    await client.tool("list_sources", {});
    await worker.set({ fail: "." });
    expect(await client.text("search_wire", { query: "lantern" })).toMatch(/cannot be read just now.*injected fault/);
    const { error } = await client.rpc("resources/read", { uri: "wire://archive/2026-01-05" });
    expect(error.message).toMatch(/cannot be read just now.*injected fault/);
    await expect
      .poll(async () => (await client.json("/health")).errors.map(({ message }) => message).sort())
      .toEqual([
        "archive: cannot read 2026-01-05: injected fault",
        "index: injected fault",
        "usage counts: injected fault",
      ]);
  });

  test("does not make each request ask the source again", async () => {
    const site = await deploy(freshWire(NEWS));
    await worker.set({ fail: "INTO stories" });
    for (const _ of [1, 2, 3])
      expect(await health()).toMatchObject({ status: "no_wire", last_error: "index: injected fault" });
    expect(site.requests).toHaveLength(1);
  });

  test("says which line to add when the D1 binding is missing", async () => {
    await deploy(freshWire(NEWS));
    await worker.set({ hasNoIndex: true });
    expect(await health()).toMatchObject({
      status: "no_wire",
      last_error: expect.stringContaining('"binding": "INDEX"'),
    });
  });
});

describe("the index", () => {
  test.each([
    ["is missing", "DROP TABLE meta"],
    ["has lost its full-text table", "DROP TABLE postings"],
    ["has unreadable stories", "UPDATE stories SET facts = '{broken'"],
    ["has unreadable state", "UPDATE state SET text = '{broken'"],
    ["has another version", "UPDATE meta SET version = 'older'"],
  ])("is rebuilt from the documents, and answers as before, when it %s", async (_name, damage) => {
    const site = await deployWithHistory();
    site.answer = down;
    const search = () => newIsolate().tool("search_wire", { query: "frostline OR mistral", since: "2000-01-01" });
    const grown = await search();
    await worker.sql(damage);
    expect([await search(), grown.total]).toEqual([grown, 4]);
    expect((await health()).index).toMatchObject({ status: "ready", stories: 6, from: "2026-01-05" });
  });

  test("is built in steps, and says how far it has come", async () => {
    const site = await deploy(down);
    const dates = Array.from({ length: 110 }, (_, day) => addDays("2025-01-01", day));
    const documents = dates.map(async (date) => [
      `${toPrefix(site.url)}/day/${date}`,
      await toDocument(date, [story(`s-${date}`, date === dates[0] ? { headline: "Frostline files for an IPO" } : {})]),
    ]);
    await worker.put(Object.fromEntries(await Promise.all(documents)));

    const client = newIsolate();
    const partial = await client.tool("search_wire", { query: "frostline", since: "2000-01-01" });
    const { index } = await client.json("/health");
    expect(index).toMatchObject({ status: "building", total_days: 110, to: dates.at(-1) });
    const covered = await client.tool("search_wire", { query: "*", since: index.from });
    expect([covered.total, covered.total < 110]).toEqual([dates.filter((date) => date >= index.from).length, true]);
    expect(partial).toMatchObject({ period: { from: index.from } });
    expect(partial.notices.join()).toContain(`still being indexed (${index.indexed_days} of 110 days)`);

    // Only the days that were left are read.
    expect((await cron()).kvOperations).toBeLessThan(110 - index.indexed_days + 5);
    expect((await health()).index).toMatchObject({ status: "ready", stories: 110 });
    expect(await searchAll("frostline")).toEqual(["s-2025-01-01"]);
  });
});

describe("the history", () => {
  test("of release 1.1 opens under the shipped configuration, with the citations that it was served with", async () => {
    await deploy(freshWire(NEWS), SHIPPED_VARS);
    await worker.put(KV_OF_1_1);
    const client = newIsolate();
    expect(await searchAll("harborlight", client)).toEqual(["cbn-20260105-1"]);
    const [stored] = JSON.parse(KV_OF_1_1["1581e27d/day/2026-01-05"].value).stories;
    const served = await client.tool("get_story", { story_id: "cbn-20260105-1" });
    expect(served.citation_objects).toEqual(stored.citation_objects);
    expect(idsOf(await newIsolate().read("wire://archive/2026-03-09"))).toEqual(["cbn-20260309-1"]);
    expect(await client.json("/health")).toMatchObject({ status: "ok", archived_days: 4, errors: [] });
    const oldKeys = (await worker.listKeys()).filter((key) => key in KV_OF_1_1);
    expect(oldKeys).toEqual(Object.keys(KV_OF_1_1).filter((key) => key.includes("/day/")));
  });

  test("joins a day that several lists of these sources wrote, and leaves out another site's", async () => {
    await deploy(wireOn("2026-01-05", [story("now")]), { CHATBOTNEWS_WIRE: "upstream,sample" });
    await worker.put({
      [`${toPrefix("upstream")}/day/2026-01-05`]: await toDocument("2026-01-05", [story("before")]),
      [`${toPrefix("https://example.org/today.json")}/day/2026-01-04`]: await toDocument("2026-01-04", [
        story("other"),
      ]),
    });
    await cron();
    expect(await searchAll("headline")).toEqual(["before", "now"]);
    expect(await cron()).toMatchObject({ storyWrites: 0, kvWrites: 0 });
  });

  test("is only the named one when CHATBOTNEWS_ARCHIVE is set", async () => {
    await deploy(down, { CHATBOTNEWS_WIRE: "upstream,sample", CHATBOTNEWS_ARCHIVE: "news/ai" });
    await worker.put({ ...KV_OF_1_1, "news/ai/day/2026-01-04": await toDocument("2026-01-04", [story("named")]) });
    expect(await health()).toMatchObject({ archived_days: 1, index: { from: "2026-01-04" } });
  });

  test("never takes in the sample", async () => {
    const site = await deploy(down, { CHATBOTNEWS_WIRE: "upstream,sample" });
    expect((await searchAll("lantern"))[0]).toMatch(/^sample-/);
    site.answer = freshWire(NEWS);
    await cron();
    expect(await searchAll("lantern")).toEqual(["launch"]);
    expect(await health()).toMatchObject({ status: "ok", archived_days: 1, index: { stories: 5 } });
  });
});

test("the shipped configuration serves fresh news from the feeds, although some are slow, moved or failing", async () => {
  const feeds = createStandIns({ itemsPerFeed: 2, slowMs: 200, silentMs: 200 });
  await deploy((response, request) => feeds.listener(request, response), SHIPPED_VARS);
  const usage = await cron();
  // The free plan's 50 subrequests, Cloudflare's six connections, and a tenth of the paid plan's D1 queries.
  expect(feeds.requests.length + usage.kvOperations).toBeLessThanOrEqual(50);
  expect([usage.peakConnections <= 6, usage.d1Statements < 100]).toEqual([true, true]);
  expect(feeds.requests.join()).not.toContain("news.google.com");

  const client = newIsolate();
  const { publications, ...state } = await client.json("/health");
  expect(state).toMatchObject({ status: "ok", origin: "feeds", stories: 2 * 15 });
  const listNames = (coverage) =>
    publications.flatMap((entry) => (entry.coverage === coverage ? entry.name : [])).sort();
  expect(listNames("failing")).toEqual(["Bloomberg", "Engadget", "Fortune", "Semafor", "The Information"]);
  expect(listNames("not_read")).toEqual(["Anthropic Blog", "Google News", "Meta AI Blog", "Reuters"]);
  expect(
    publications
      .filter((entry) => entry.last_story_at)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(listNames("read"));
  expect((await client.tool("list_sources", {})).sources).toMatchObject(publications);
  expect(await client.text("search_wire", { query: "model", source: "Reuters" })).toContain("Reuters is not covered");

  // What one isolate learned about each feed reaches the next: when it is due, its ETag and its Retry-After.
  await worker.set({ clockOffsetMs: 5 * MINUTE });
  expect(await cron()).toMatchObject({ fetches: 2, storyWrites: 0 });
  await worker.set({ clockOffsetMs: 30 * MINUTE });
  expect(await cron()).toMatchObject({ storyWrites: 0, kvWrites: 0 });
  feeds.publish();
  await worker.set({ clockOffsetMs: 60 * MINUTE });
  await cron();
  expect((await health()).index.stories).toBe(3 * 15);
  expect(feeds.requests.filter((path) => path.includes("theinformation"))).toHaveLength(1);
});
