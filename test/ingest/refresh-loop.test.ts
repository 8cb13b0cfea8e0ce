import { describe, expect, test } from "vitest";
import { start } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { down, upstreamForTest } from "../support/upstream.ts";
import { NEWS, story, wire } from "../support/wires.ts";

const json = (value) => (response) => response.end(JSON.stringify(value));

describe("the refresh", () => {
  test("fetches once for any number of waiting requests, and then holds the wire for five minutes", async () => {
    const { url, requests } = await upstreamForTest(wire(NEWS));
    const server = start({ wire: url });
    await Promise.all(Array.from({ length: 20 }, () => server.read("wire://today")));
    server.clock.now += 299_000;
    await server.read("wire://today");
    expect(requests).toMatchObject([{ "user-agent": expect.stringMatching(/^chatbotnews-mcp\/\d/) }]);
  });

  test("keeps no request waiting, and then swaps the wire whole", async () => {
    const origin = await upstreamForTest(wire(NEWS));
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
    const origin = await upstreamForTest((response, request) => {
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
    const origin = await upstreamForTest(wire(NEWS));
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
    const origin = await upstreamForTest(wire(NEWS));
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
    const server = start({ wire: (await upstreamForTest(down)).url });
    expect((await server.call("get_top_events", {})).result).toMatchObject({ isError: true });
    expect(await server.text("get_top_events", {})).toMatch(/No wire is available.*HTTP 503/);
    expect((await server.tool("list_sources", {})).sources).toHaveLength(24);
    expect((await server.tool("verify_source_integrity", { publication_name: "wired" })).in_roster).toBe(true);
    expect(await server.readText("wire://llms.txt")).toMatch(/^## MCP Server/);
    expect((await server.request("/api/today.json")).status).toBe(503);
    expect(await (await server.request("/")).text()).toContain("No wire is loaded");
  });
});
