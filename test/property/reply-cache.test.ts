import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { wireDocument } from "../../bench/fuzz/values.ts";
import { getTopEvents } from "../../src/handlers/tools/get-top-events.ts";
import { start, startOn } from "../support/in-process.ts";
import { message, modern } from "../support/rpc.ts";
import { NEWS, scratch, wire } from "../support/wires.ts";
import { argumentsFor, model, withLiveIds } from "./manifest.ts";

const toolCall = fc.oneof(
  ...model.tools.map((tool) =>
    argumentsFor(tool).map((args) => [
      "tools/call",
      { name: tool.name, arguments: withLiveIds(args, [{ chatbotnews_id: "sound" }]) },
    ]),
  ),
);
const question = fc.oneof(
  toolCall,
  fc
    .constantFrom("24h", "today", "yesterday")
    .map((since) => ["tools/call", { name: "get_top_events", arguments: { since } }]),
  fc.constantFrom("today", "archive/today", "story/id-1").map((path) => ["resources/read", { uri: `wire://${path}` }]),
  fc.constantFrom(["tools/list", {}], ["resources/list", {}], ["prompts/get", { name: "daily-briefing" }]),
);
const ask = fc.record({
  which: fc.nat(2),
  id: fc.oneof(fc.integer(), fc.string({ unit: "binary" }), fc.constantFrom(1.5, null)),
  isModern: fc.boolean(),
  path: fc.oneof({ weight: 9, arbitrary: fc.constant("/mcp") }, fc.constant("/research/mcp")),
  headers: fc.oneof(
    { weight: 6, arbitrary: fc.constant({}) },
    fc.constantFrom(
      { origin: "https://claude.ai" },
      { origin: "https://example.org" },
      { "mcp-protocol-version": "1999-01-01" },
      { "mcp-name": "other" },
    ),
  ),
});
const change = fc.record({ hours: fc.constantFrom(1, 13, 37), document: fc.option(wireDocument, { freq: 2 }) });
const step = fc.oneof({ weight: 14, arbitrary: ask }, change);

test("replies and usage counts are the same with and without the cache, through refreshes and passing time", () =>
  fc.assert(
    fc.property(
      wireDocument,
      fc.tuple(question, question, question),
      fc.array(step, { minLength: 70, maxLength: 70 }),
      async (first, questions, steps) => {
        const wire = join(scratch({ "today.json": first }), "today.json");
        const servers = [start({ wire }), start({ wire, replyCache: 0 })];
        for (const server of servers) await server.live.snapshot();
        for (const { hours, document, which, id, isModern, path, headers } of steps) {
          if (document) writeFileSync(wire, JSON.stringify(document));
          const seen = servers.map(async (server) => {
            if (hours) return server.refreshAfter(hours * 3600);
            const [body, own] = isModern ? modern(...questions[which], id) : [message(...questions[which], id)];
            const response = await server.post(body, { ...own, ...headers }, path);
            return [response.status, [...response.headers], await response.text()];
          });
          expect(await seen[0]).toEqual(await seen[1]);
        }
        expect(await servers[0].json("/usage.json")).toEqual(await servers[1].json("/usage.json"));
      },
    ),
    { seed: 20260310, numRuns: 20 },
  ));

test("a repeated call skips the handler in both eras, but not the rate limit, and not once the wire is stale", async () => {
  const { run } = getTopEvents;
  let runs = 0;
  onTestFinished(() => void Object.assign(getTopEvents, { run }));
  getTopEvents.run = (...args) => ++runs && run(...args);

  const { post, tool, clock } = startOn(wire(NEWS), { rateLimit: 10 });
  for (let id = 0; id < 5; id++) await post(...modern("tools/call", { name: "get_top_events" }, id));
  for (let id = 0; id < 5; id++) await tool("get_top_events", {});
  expect(runs).toBe(4);
  expect((await post(message("tools/call", { name: "get_top_events", arguments: {} }))).status).toBe(429);
  clock.now += 36 * 3_600_000;
  expect((await tool("get_top_events", {})).wire.stale).toBe(true);
});
