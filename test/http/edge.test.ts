import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseSettings } from "../../src/config/settings.ts";
import { createMemoryLimiter } from "../../src/http/middleware/rate-limit.ts";
import { start, startOn } from "../support/in-process.ts";
import { message, modern } from "../support/rpc.ts";
import { NEWS, scratch, story, wire } from "../support/wires.ts";

const PING = message("ping");
const STREAM = { headers: { accept: "text/event-stream" } };
const statusOf = async (response) => (await response).status;

describe("the rate limit", () => {
  test("says when to come back, and then lets the caller in", async () => {
    const { post, clock } = start({ wire: "sample", rateLimit: 1 });
    await post(PING);
    clock.now += 45_000;
    expect((await post(PING)).headers.get("retry-after")).toBe("15");
    clock.now += 15_000;
    expect(await statusOf(post(PING))).toBe(200);
  });

  test("believes X-Forwarded-For only as far as a named proxy wrote it", async () => {
    const { from } = start({ wire: "sample", rateLimit: 1, trustProxy: ["10.0.0.0/8"] });
    const ask = (peer, forwarded) => statusOf(from(peer).post(PING, { "x-forwarded-for": forwarded }));
    expect([await ask("192.0.2.1", "198.51.100.1"), await ask("::ffff:192.0.2.1", "198.51.100.2")]).toEqual([200, 429]);
    expect([await ask("10.0.0.1", "198.51.100.1, 10.0.0.2"), await ask("10.0.0.1", "198.51.100.2:4711")]).toEqual([
      200, 200,
    ]);
    expect(await ask("10.0.0.1", "160.79.104.1, 198.51.100.1")).toBe(429);
  });

  test("gives a configured range one larger allowance", async () => {
    const { from } = start({ wire: "sample", rateLimit: 1, sharedRateLimit: 3, sharedRange: ["192.0.2.0/24"] });
    const statuses = [];
    for (const host of [1, 1, 2, 3]) statuses.push(await statusOf(from(`192.0.2.${host}`).post(PING)));
    expect(statuses).toEqual([200, 200, 200, 429]);
  });

  test("forgets the least recent caller rather than grow", () => {
    const spend = createMemoryLimiter({ rateLimit: 1, sharedRateLimit: 1 }, () => 0, 2);
    expect(["a", "a", "b", "c", "a"].map((key) => spend({ key, isShared: false }, 1))).toEqual([0, 60, 0, 0, 0]);
  });
});

test("on loopback, only a loopback or named Host is served, and only the server's own or a named Origin", async () => {
  const { post } = start(
    { wire: "sample", allowHost: ["News.example"], allowOrigin: ["HTTPS://App.example/"] },
    { isOnLoopback: true },
  );
  const statuses = (name, values) => Promise.all(values.map((value) => statusOf(post(PING, { [name]: value }))));
  expect(await statuses("host", ["localhost:1", "[::1]", "news.example:443", "127.0.0.1.example.org"])).toEqual([
    200, 200, 200, 403,
  ]);
  expect(await statuses("origin", ["http://localhost:8787", "https://app.example", "http://localhost:9"])).toEqual([
    200, 200, 403,
  ]);
});

test("a body without a length is cut off at the size limit, and a slow one at the time limit", async () => {
  const { request } = start({ wire: "sample" }, { limits: { bodySeconds: 0.2 } });
  const send = (source) =>
    request("/mcp", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: new ReadableStream(source),
      duplex: "half",
    });
  expect(await statusOf(send({ pull: (body) => body.enqueue(new Uint8Array(10_000)) }))).toBe(413);
  expect(await statusOf(send({ start: (body) => body.enqueue(Buffer.from("{")) }))).toBe(408);
});

describe("event streams", () => {
  test("announce a changed wire in both eras, beat, and end when the server stops", async () => {
    const path = join(scratch({ "today.json": wire(NEWS) }), "today.json");
    const server = start({ wire: path }, { limits: { heartbeatSeconds: 0.001 } });
    await server.live.snapshot();
    const listen = modern("subscriptions/listen", { notifications: { resourcesListChanged: true } });
    const heard = [(await server.request("/mcp", STREAM)).text(), (await server.post(...listen)).text()];
    await server.refreshAfter(300);
    writeFileSync(path, JSON.stringify(wire([story("new")])));
    await server.refreshAfter(300);
    server.app.endStreams();
    for (const text of await Promise.all(heard))
      expect(text.match(/notifications\/resources\/list_changed/g)).toHaveLength(1);
    expect(await heard[0]).toContain(": heartbeat");
  });

  test("are capped in number, and give their place back when they are closed or expire", async () => {
    const { from } = start({ wire: "sample" }, { limits: { streams: 2, streamsPerCaller: 1, streamSeconds: 1 } });
    const open = (host) => from(`192.0.2.${host}`).request("/mcp", STREAM);
    const [first, again, second, third] = await Promise.all([1, 1, 2, 3].map(open));
    expect([first, again, second, third].map(({ status }) => status)).toEqual([200, 429, 200, 429]);
    await first.body.cancel();
    expect(await statusOf(open(1))).toBe(200);
    await second.text();
    expect(await statusOf(open(3))).toBe(200);
  });

  test("can be turned off", async () => {
    expect(await statusOf(start({ wire: "sample", streams: "off" }).request("/mcp", STREAM))).toBe(405);
  });
});

test("a usage store that fails loses no count and fails no request", async () => {
  const added = [];
  const usageStore = {
    add: async (counts) => (added.push(counts) === 1 ? Promise.reject(new Error("down")) : undefined),
    read: async () => ({}),
  };
  const server = startOn(wire(NEWS), {}, { usageStore });
  await server.tool("list_sources", {});
  await server.json("/usage.json");
  expect(added.at(1)).toEqual({ "2026-03-10": { list_sources: { ok: 1, failed: 0 } } });
  expect(server.logged).toContainEqual({ level: "warn", event: "usage_not_saved", message: "down" });
});

test("outside text stays text on the home page, and domain proofs are served when configured", async () => {
  const folder = scratch({ "today.json": wire(NEWS), "<img src=x>.json": "{" });
  const { request } = start({ wire: folder, openaiChallenge: "token-1", registryAuth: "v=MCPv1; k=ed25519; p=abc" });
  expect(await (await request("/")).text()).toContain("&lt;img src=x&gt;.json");
  expect(await (await request("/.well-known/openai-apps-challenge")).text()).toBe("token-1");
  expect(await (await request("/.well-known/mcp-registry-auth")).text()).toBe("v=MCPv1; k=ed25519; p=abc");
});

test("a flag stands over its variable, which stands over PORT, and a bad value is named", () => {
  const environment = { PORT: "1", CHATBOTNEWS_WINDOW_DAYS: "7", CHATBOTNEWS_STREAMS: "OFF", CHATBOTNEWS_WIRE: " " };
  expect(parseSettings({ windowDays: "3" }, environment)).toMatchObject({
    port: 1,
    windowDays: 3,
    streams: false,
    wire: "upstream,feeds,sample",
  });
  expect(parseSettings({}, { ...environment, CHATBOTNEWS_PORT: "2" })).toMatchObject({ port: 2, windowDays: 7 });
  expect(() => parseSettings({}, { CHATBOTNEWS_RATE_LIMIT: "many" })).toThrow(
    /CHATBOTNEWS_RATE_LIMIT cannot be "many": give a whole number/,
  );
  expect(() => parseSettings({ trustProxy: ["10.0.0.0/99"] })).toThrow(/--trust-proxy/);
});
