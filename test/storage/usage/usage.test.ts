import { expect, test } from "vitest";
import { startOn } from "../../support/in-process.ts";
import { NEWS, wire } from "../../support/wires.ts";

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
