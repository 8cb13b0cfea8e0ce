import { expect, test } from "vitest";
import { start } from "../../../support/in-process.ts";
import { idsOf } from "../../../support/rpc.ts";
import { scratch, story, wireOn } from "../../../support/wires.ts";

test("a folder's newest wire is today, the rest is history, and the window counts back from the wire's date", async () => {
  const folder = scratch({
    "z.json": wireOn("2026-01-08", [story("outside", { headline: "Quartz one" })]),
    "b.JSON": wireOn("2026-01-09", [story("inside", { headline: "Quartz two" })]),
    "a.json": wireOn("2026-01-10", [story("today", { headline: "Quartz three" })]),
    "broken.json": "{",
  });
  const server = start({ wire: folder, windowDays: 2 });
  expect(idsOf(await server.read("wire://today"))).toEqual(["today"]);
  expect(idsOf(await server.tool("search_wire", { query: "quartz" })).sort()).toEqual(["inside", "today"]);
  expect((await server.tool("get_story", { story_id: "outside" })).headline).toBe("Quartz one");
  expect((await server.tool("get_editor_take", { date: "8 Jan 2026" })).markdown).toContain("Quartz one");
  const health = await server.json("/health");
  expect(health.last_error).toMatch(/broken\.json: its JSON is cut short/);
  expect(JSON.stringify(health)).not.toContain(folder);
});
