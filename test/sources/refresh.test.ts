import { describe, expect, onTestFinished, test } from "vitest";
import { enums } from "../../generated/catalogue.ts";
import { start } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { upstream } from "../support/upstream.ts";
import { NEWS, scratch, story, wire, wireOn } from "../support/wires.ts";

async function site(answer) {
  const started = await upstream(answer);
  onTestFinished(started.close);
  return started;
}

const json = (value) => (response) => response.end(JSON.stringify(value));
const down = (response) => response.writeHead(503).end();

describe("the refresh", () => {
  test("fetches once for any number of waiting requests, and then holds the wire for five minutes", async () => {
    const { url, requests } = await site(wire(NEWS));
    const server = start({ wire: url });
    await Promise.all(Array.from({ length: 20 }, () => server.read("wire://today")));
    server.clock.now += 299_000;
    await server.read("wire://today");
    expect(requests).toMatchObject([{ "user-agent": expect.stringMatching(/^chatbotnews-mcp\/\d/) }]);
  });

  test("keeps no request waiting, and then swaps the wire whole", async () => {
    const origin = await site(wire(NEWS));
    const server = start({ wire: origin.url });
    await server.read("wire://today");
    const asked = new Promise((resolve) => {
      origin.answer = resolve;
    });
    const refreshed = server.refreshAfter(300);
    const pending = await asked;
    expect(idsOf(await server.read("wire://today"))).toHaveLength(5);
    json(wire([story("new")]))(pending);
    await refreshed;
    expect(idsOf(await server.read("wire://today"))).toEqual(["new"]);
    expect(idsOf(await server.read("wire://archive/2026-03-10"))).toHaveLength(6);
  });

  test("asks conditionally, and keeps its snapshot when nothing changed", async () => {
    const origin = await site((response, request) => {
      if (request.headers["if-none-match"] === '"1"') return response.writeHead(304).end();
      json(wire(NEWS))(response.setHeader("etag", '"1"'));
    });
    const server = start({ wire: origin.url });
    const snapshot = await server.live.snapshot();
    await server.refreshAfter(300);
    expect(origin.requests.map((headers) => headers["if-none-match"])).toEqual([undefined, '"1"']);
    expect(await server.live.snapshot()).toBe(snapshot);
  });

  test.each([
    ["a 5xx", down, /HTTP 503/],
    ["an HTML page", (response) => response.end("<html>Maintenance</html>"), /HTML/],
    ["cut JSON", (response) => response.end('{"stories":[{'), /cut short/],
    ["a dropped connection", (response) => response.destroy(), /connection failed/],
    ["silence", () => {}, /timed out/],
    ["a body that never ends", (response) => response.write("{"), /timed out/],
    ["a huge body", (response) => response.writeHead(200, { "content-length": 2 ** 30 }).write("{"), /limit of 16 MB/],
    ["an empty wire", json(wire([])), /empty/],
    ["a template", json(wire([story("1", { headline: "{HEADLINE}" })])), /placeholder/],
  ])("serves the last good wire after %s, and marks it stale when it ages", async (_name, misbehave, cause) => {
    const origin = await site(wire(NEWS));
    const server = start({ wire: `${origin.url}?key=secret,sample` }, { timeoutMs: 1500 });
    await server.live.snapshot();
    origin.answer = misbehave;
    await server.refreshAfter(300);
    const health = await server.json("/health");
    expect(health).toMatchObject({
      status: "ok",
      stories: 5,
      age_seconds: 3900,
      last_error: expect.stringMatching(cause),
    });
    expect(JSON.stringify([health, server.logged])).not.toContain("secret");

    server.clock.now += 36 * 3_600_000;
    expect(await server.text("search_wire", { query: "lantern" })).toMatch(/^STALE.*Lantern/s);
  });

  test("backs off, honours Retry-After, and recovers", async () => {
    const origin = await site(wire(NEWS));
    const server = start({ wire: origin.url });
    const isAskedAfter = async (seconds) => {
      const before = origin.requests.length;
      server.clock.now += (seconds - 1) * 1000;
      await server.json("/health");
      await server.refreshAfter(1);
      return origin.requests.length === before + 1;
    };
    await server.live.snapshot();
    origin.answer = down;
    expect([await isAskedAfter(300), await isAskedAfter(300), await isAskedAfter(600)]).toEqual([true, true, true]);
    origin.answer = (response) => response.writeHead(429, { "retry-after": "7200" }).end();
    expect(await isAskedAfter(1200)).toBe(true);
    origin.answer = wire(NEWS);
    expect(await isAskedAfter(7200)).toBe(true);
    expect((await server.json("/health")).last_error).toBeNull();
  });

  test("with nothing to serve, tools say so and the roster still works", async () => {
    const server = start({ wire: (await site(down)).url });
    expect((await server.call("get_top_events", {})).result).toMatchObject({ isError: true });
    expect(await server.text("get_top_events", {})).toMatch(/No wire is available.*HTTP 503/);
    expect((await server.tool("list_sources", {})).sources).toHaveLength(24);
    expect((await server.tool("verify_source_integrity", { publication_name: "wired" })).in_roster).toBe(true);
    expect(await server.readText("wire://llms.txt")).toMatch(/^## MCP Server/);
    expect((await server.request("/api/today.json")).status).toBe(503);
    expect(await (await server.request("/")).text()).toContain("No wire is loaded");
  });
});

describe("the source that wins", () => {
  const [april, older] = [wireOn("2026-02-01", [story("frozen")]), wireOn("2026-01-01", [story("older")])];
  const servedBy = async (answers, settings = {}) => {
    const urls = await Promise.all(answers.map(async (answer) => (await site(answer)).url));
    return start({ wire: [...urls, "sample"].join(), ...settings }).read("wire://today");
  };

  test("is the first with a fresh wire", async () => {
    expect(idsOf(await servedBy([down, april, wire([story("first")]), wire([story("second")])]))).toEqual(["first"]);
  });

  test("is not a frozen template under a new time stamp, which says that it is old if it must be served", async () => {
    const restamped = { ...april, generated_at: "2026-03-10T11:59:00Z" };
    expect(idsOf(await servedBy([restamped, wire([story("live")])]))).toEqual(["live"]);
    expect((await servedBy([restamped]))._mcp.warning).toMatch(/dated 2026-02-01.*not today's news/);
  });

  test("does not go back a day when its upstream does", async () => {
    const archive = scratch();
    await servedBy([wire([story("today")])], { archive });
    expect(idsOf(await servedBy([wireOn("2026-03-09", [story("lagging")])], { archive }))).toEqual(["today"]);
  });

  test("is otherwise the newest stale one, the archive included", async () => {
    const archive = scratch();
    expect(await servedBy([older, april], { archive })).toMatchObject({
      wire_date: "2026-02-01",
      _mcp: { stale: true },
    });
    expect(idsOf(await servedBy([older], { archive }))).toEqual(["frozen"]);
    expect(idsOf(await servedBy([down], { archive }))).toEqual(["frozen"]);
  });

  test("is the sample only when there is nothing else, and the sample leaves no trace", async () => {
    const origin = await site(down);
    const server = start({ wire: `sample,${origin.url}`, archive: scratch() });
    const [id] = idsOf(await server.read("wire://today"));
    origin.answer = wire(NEWS);
    await server.refreshAfter(30);
    expect((await server.live.snapshot()).dates).toEqual(["2026-03-10"]);
    expect(await server.text("get_story", { story_id: id })).toMatch(/No story has the id/);
  });
});

test("the sample is a labelled week that ends today and covers every category, topic and tier", async () => {
  const server = start({ wire: "sample" });
  const snapshot = await server.live.snapshot();
  const { stories } = await snapshot.window();
  expect(snapshot.dates).toHaveLength(7);
  expect(new Set(snapshot.today.wire.stories.map((entry) => entry.category))).toEqual(
    new Set(Object.keys(enums.Category)),
  );
  expect(new Set(stories.flatMap((entry) => entry.topics))).toEqual(new Set(Object.keys(enums.Topic)));
  expect(new Set(stories.map((entry) => entry.original_publisher)).size).toBe(24);
  for (const { headline, citation_objects, published_at } of stories) {
    expect(headline).toContain("[Sample]");
    expect(Date.parse(published_at)).toBeLessThanOrEqual(server.clock.now);
    for (const citation of Object.values(citation_objects))
      expect(citation).toMatch(/\[Sample\].*https:\/\/example\.com/);
  }
  const { events } = await server.tool("get_top_events", {});
  expect(events.filter((event) => event.cross_source_count > 1).length).toBeGreaterThanOrEqual(3);
  await server.refreshAfter(86_400);
  expect((await server.json("/health")).wire).toMatchObject({ date: "2026-03-11", origin: "sample", stale: false });
});
