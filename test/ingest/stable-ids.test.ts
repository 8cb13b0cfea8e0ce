import { expect, test } from "vitest";
import { createArchiveWith, startOn } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { scratch, story, wire, wireOn } from "../support/wires.ts";

test("an id that upstream reuses for another article keeps its first meaning, but a corrected headline keeps its id", async () => {
  const archive = await createArchiveWith(wireOn("2025-06-01", [story("top")]), wire([story("fix")]));
  const reused = story("top", { headline: "Something else", original_url: "https://example.com/else" });
  const server = startOn(wire([reused, story("fix", { headline: "Corrected" })]), { archive });
  expect(idsOf(await server.read("wire://today"))).toEqual([expect.stringMatching(/^cbn-20260310-/), "fix"]);
  expect((await server.read("wire://story/top")).headline).toBe("Headline of top");
  expect((await server.read("wire://story/fix")).headline).toBe("Corrected");
});

test("stories that share one link keep their ids in any order, and an undated one keeps its id overnight", async () => {
  const linked = (headline) => story(1, { headline, original_url: "https://example.com/technology/" });
  const stories = [linked("OpenAI raises money"), linked("Meta cuts jobs"), story(3, { published_at: null })];
  const archive = scratch();
  const idsIn = async (document) => idsOf(await startOn(document, { archive }).read("wire://today"));
  const before = await idsIn(wire(stories, { wire_date: "2026-03-09" }));
  expect(new Set(before).size).toBe(3);
  expect(await idsIn(wire(stories.toReversed()))).toEqual(before.toReversed());
});

test("a daily column under a reused id does not replace yesterday's", async () => {
  const column = (date) => wireOn(date, [story("column", { original_url: `https://example.com/${date}` })]);
  const server = startOn(column("2026-03-10"), { archive: await createArchiveWith(column("2026-03-09")) });
  expect((await server.read("wire://story/column")).original_url).toBe("https://example.com/2026-03-09");
  expect((await server.tool("search_wire", { query: "column" })).total).toBe(2);
});
