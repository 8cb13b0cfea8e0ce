import { expect, test } from "vitest";
import * as z from "zod";
import { parseArguments } from "../../../src/mcp/arguments/parse-arguments.ts";
import { startOn } from "../../support/in-process.ts";
import { NEWS, wire } from "../../support/wires.ts";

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

test.each([
  ["openai, meta", ["openai", "meta"]],
  ['["a,b"]', ["a,b"]],
  ["1,2", [1, 2]],
])("a list argument sent as %j is %j", (tags, list) => {
  const takes = { arguments: [{ name: "tags", type: "array" }], input: z.object({ tags: z.array(z.unknown()) }) };
  expect(parseArguments(takes, { tags })).toEqual({ tags: list });
});
