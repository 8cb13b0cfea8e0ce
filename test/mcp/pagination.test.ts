import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { limits } from "../../generated/catalogue.ts";
import { start, startOn } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { scratch, story, wire } from "../support/wires.ts";

test.each([
  ["ordinary", { summary_medium: "word ".repeat(60) }],
  [
    "the longest",
    {
      headline: '\\"{'.repeat(400),
      summary_short: '"'.repeat(900),
      summary_medium: '"'.repeat(2000),
      permalink: `https://example.com/${"(".repeat(1900)}`,
    },
  ],
])("pages of %s stories stay within the budget and lose none", async (_name, fields) => {
  const stories = Array.from({ length: 70 }, (_, at) => story(`s${at}`, { category: "funding", ...fields }));
  const { call } = startOn(wire(stories));
  const pages = [];
  do {
    const { result } = await call("get_category", {
      category: "funding",
      limit: 100,
      cursor: pages.at(-1)?.next_cursor,
    });
    expect(JSON.stringify(result.structuredContent).length).toBeLessThan(limits.structured_chars);
    expect(JSON.stringify(result).length).toBeLessThan(limits.result_chars);
    pages.push(result.structuredContent);
  } while (pages.at(-1).next_cursor);
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.flatMap(idsOf).sort()).toEqual(idsOf({ stories }).sort());
});

test("a cursor carries on where it stopped when new stories arrive", async () => {
  const at = (id, hour) => story(id, { category: "funding", published_at: `2026-03-10T0${hour}:00:00Z` });
  const path = join(scratch({ "today.json": wire([at("a", 3), at("b", 2), at("c", 1)]) }), "today.json");
  const server = start({ wire: path });
  const { next_cursor: cursor } = await server.tool("get_category", { category: "funding", limit: 2 });
  writeFileSync(path, JSON.stringify(wire([at("new", 9)])));
  await server.refreshAfter(300);
  expect(await server.tool("get_category", { category: "funding", cursor })).toMatchObject({
    total: 4,
    stories: [{ chatbotnews_id: "c" }],
  });
  expect(await server.text("get_category", { category: "agents", cursor })).toMatch(/does not belong/);
});
