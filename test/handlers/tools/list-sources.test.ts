import { expect, test } from "vitest";
import { listSources } from "../../../src/handlers/tools/list-sources.ts";
import { startOnNews } from "../../support/in-process.ts";
import { story } from "../../support/wires.ts";

test("sources carry their story count and latest time", async () => {
  const { sources } = await startOnNews(story("more")).tool("list_sources", { tier: "2" });
  expect(sources).toHaveLength(6);
  expect(sources.slice(0, 2)).toMatchObject([
    { name: "TechCrunch", story_count: 2, latest_story_at: "2026-03-10T08:00:00Z" },
    { name: "VentureBeat", story_count: 0, latest_story_at: null },
  ]);
});

test("a publication that is not being read is marked, in the structured result and in the text", async () => {
  const result = await startOnNews().tool("list_sources", { tier: 2 });
  expect(result.sources.slice(0, 2)).toMatchObject([
    { name: "TechCrunch", coverage: "read", last_story_at: "2026-03-10T07:00:00Z" },
    { name: "VentureBeat", coverage: "unknown", last_story_at: null },
  ]);
  expect(listSources.text(result).match(/^- \w+(?=.*NOT COVERED)/gm)).toEqual([
    "- VentureBeat",
    "- Wired",
    "- ZDNet",
    "- Ars",
  ]);
});
