import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as z from "zod";
import { limits } from "../../generated/catalogue.ts";
import { parseArguments } from "../../src/mcp/arguments/parse-arguments.ts";
import { start, startOn } from "../support/in-process.ts";
import { idsOf } from "../support/rpc.ts";
import { NEWS, scratch, story, wire } from "../support/wires.ts";

test.each([
  ["get_category", { category: " AI Agents ", limit: "5", cursor: null, detail: "" }, { category: "agents", limit: 5 }],
  ["get_category", { Category: "FUNDING", limit: 5000 }, { category: "funding", limit: 100 }],
  ["get_category", '{"category":"funding"}', { category: "funding" }],
  ["get_top_events", undefined, {}],
  ["get_top_events", null, {}],
  ["get_top_events", { since: "5h" }, { since: "2026-03-10T07:00:00Z" }],
  ["search_wire", { query: "mistral", source: "ft.com" }, { query: "mistral", source: "Financial Times" }],
  [
    "search_wire",
    { query: "mistral", since: "today", until: "2026-03-10" },
    { query: "mistral", since: "2026-03-10T00:00:00Z", until: "2026-03-10T23:59:59Z" },
  ],
  ["get_citation", { story_id: "wire://story/LAW", format: "BibTeX" }, { story_id: "law", format: "bibtex" }],
  ["get_editor_take", { date: "Today" }, {}],
])("%s reads %j as %j", async (name, sloppy, clean) => {
  const { call } = startOn(wire(NEWS));
  const expected = await call(name, clean);
  expect(expected.result.isError).toBeUndefined();
  expect(await call(name, sloppy)).toEqual(expected);
});

test.each([
  ["search_wire", {}, /query is required/],
  ["search_wire", { querry: "a" }, /Did you mean "query"/],
  ["search_wire", { query: "a".repeat(1001) }, /limit is 1000 characters/],
  ["search_wire", { query: ["a"] }, /query cannot be a list/],
  ["search_wire", { query: "a", limit: 0 }, /from 1 up to 50/],
  ["search_wire", { query: "a", since: "03/04/2026" }, /ambiguous/],
  ["search_wire", { query: "a", since: "today", until: "yesterday" }, /later than until/],
  ["search_wire", { query: "a", cursor: "1-000000-00000000" }, /leave it out/],
  ["get_story", { storyId: "law" }, /Did you mean "story_id"/],
  ["get_story", { story_id: "nope" }, /No story has the id "nope".*search_wire/],
  ["get_category", { category: "fundng" }, /Did you mean "funding".*launches, funding/],
  ["get_consensus", {}, /story_id or a headline/],
  ["get_editor_take", { date: "2020-01-01" }, /no wire for 2020-01-01.*2026-03-10/],
  ["list_sources", { tier: 5 }, /up to 4/],
])("%s with %j is an error result that says what to send", async (name, args, advice) => {
  const { result } = await startOn(wire(NEWS)).call(name, args);
  expect(result).toEqual({ isError: true, content: [{ type: "text", text: expect.stringMatching(advice) }] });
});

test("an unknown tool or prompt, and a bad prompt argument, are protocol errors", async () => {
  const { call, rpc } = startOn(wire(NEWS));
  expect((await call("get_stories", {})).error).toMatchObject({
    code: -32602,
    message: expect.stringContaining('mean "get_story"'),
  });
  expect((await call("search", { query: "a" })).error.code).toBe(-32602);
  expect((await rpc("prompts/get", { name: "nope" })).error.code).toBe(-32602);
  expect((await rpc("prompts/get", { name: "topic-deep-dive" })).error.message).toMatch(/topic is required/);
});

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

test.each([
  ["openai, meta", ["openai", "meta"]],
  ['["a,b"]', ["a,b"]],
  ["1,2", [1, 2]],
])("a list argument sent as %j is %j", (tags, list) => {
  const takes = { arguments: [{ name: "tags", type: "array" }], input: z.object({ tags: z.array(z.unknown()) }) };
  expect(parseArguments(takes, { tags })).toEqual({ tags: list });
});
