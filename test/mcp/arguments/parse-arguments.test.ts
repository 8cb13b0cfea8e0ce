import { describe, expect, test } from "vitest";
import * as z from "zod";
import { printZodSchema } from "../../../generator/emit/code/zod.ts";
import { createClock } from "../../../src/lib/dates/clock.ts";
import { parseArguments } from "../../../src/mcp/arguments/parse-arguments.ts";
import { changed, compileManifest, object } from "../../generator/support/manifests.ts";
import { startOn } from "../../support/in-process.ts";
import { NEWS, NOW, wire } from "../../support/wires.ts";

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
  [
    "search_wire",
    { query: "mistral", since: "March 2026", until: "this month" },
    { query: "mistral", since: "2026-03-01T00:00:00Z", until: "2026-03-31T23:59:59Z" },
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
  ["get_topic_coverage", { topic: "deepseek" }, /regulation\. For any other subject, call get_top_events/],
  ["get_consensus", {}, /story_id or a headline/],
  ["get_editor_take", { date: "2020-01-01" }, /no wire for 2020-01-01.*2026-03-10/],
  ["list_sources", { tier: 5 }, /up to 4/],
])("%s with %j is an error result that says what to send", async (name, args, advice) => {
  const { result } = await startOn(wire(NEWS)).call(name, args);
  expect(result).toEqual({ isError: true, content: [{ type: "text", text: expect.stringMatching(advice) }] });
});

/** Parses arguments for a tool that has these properties, with the zod code that the generator prints for it. */
function createParser(properties, required = []) {
  const model = compileManifest(changed({ "tools.0.input": object(properties, required) }));
  const [tool] = model.tools;
  const input = new Function("z", `return ${printZodSchema(tool.input, new Map())}`)(z);
  return (sent) => parseArguments({ arguments: tool.arguments, input }, sent, createClock(NOW)).args;
}

describe("a list", () => {
  const listOf = (items, rules) => ({ type: "array", items, ...rules });
  const parse = createParser({
    categories: listOf({ $ref: "#/enums/Category" }, { minItems: 1, maxItems: 3 }),
    sources: listOf({ type: "string", "x-kind": "publication" }),
    outlets: listOf({ type: "string" }, { "x-kind": "publication" }),
    ids: listOf({ type: "string", "x-kind": "story-id", maxLength: 20 }),
    days: listOf({ type: "string", "x-kind": "date" }),
    starts: listOf({ type: "string", format: "date-time" }),
    ends: listOf({ type: "string", format: "date-time", "x-kind": "period-end" }),
    sizes: listOf({ $ref: "#/types/Size" }),
    flags: listOf({ type: "boolean" }),
    words: listOf({ type: "string", pattern: "^[^!]+$" }, { minItems: 2 }),
  });

  test.each([
    ["categories", ["Funding", " AI Agents ", null], ["funding", "agents"]],
    ["categories", "Funding", ["funding"]],
    ["categories", '["Funding", "launch"]', ["funding", "launches"]],
    ["categories", "['Funding', 'launch']", ["funding", "launches"]],
    ["categories", "funding, industry,", ["funding", "industry"]],
    ["categories", [], undefined],
    ["sources", ["ft.com", "techcrunch"], ["Financial Times", "TechCrunch"]],
    ["outlets", "ft.com", ["Financial Times"]],
    ["ids", ["wire://story/a", 7], ["a", "7"]],
    ["ids", "1e5", ["1e5"]],
    ["days", ["today", "9 March 2026"], ["2026-03-10", "2026-03-09"]],
    ["days", "March 9, 2026", ["2026-03-09"]],
    ["starts", ["5h"], ["2026-03-10T07:00:00Z"]],
    ["ends", ["2026-03-09"], ["2026-03-09T23:59:59Z"]],
    ["sizes", "1,2", [1, 2]],
    ["sizes", 3, [3]],
    ["flags", ["TRUE", false], [true, false]],
    ["words", '"a,b", c', ["a,b", "c"]],
  ])("of %s sent as %j is %j", (name, sent, expected) => {
    expect(parse({ [name]: sent })).toEqual({ [name]: expected });
  });

  test.each([
    [{ categories: ["", "agents", "fundng"] }, 'Item 3 of categories cannot be "fundng". Did you mean "funding"?'],
    [{ categories: ["a", "b", "c", "d"] }, "categories has 4 items: the limit is 3."],
    [{ categories: { a: 1 } }, "Item 1 of categories cannot be an object. Send one of: launches"],
    [{ sources: ["Reuters", "Forbes"] }, 'Item 2 of sources: "Forbes" is not one of the 24 publications'],
    [{ outlets: ["Forbes"] }, 'Item 1 of outlets: "Forbes" is not one of'],
    [{ ids: ["a".repeat(21)] }, "Item 1 of ids is too long: the limit is 20 characters."],
    [{ words: ["a", "b".repeat(1001)] }, "Item 2 of words is too long: the limit is 1000 characters."],
    [{ days: ["03/04/2026"] }, /^Item 1 of days: .*ambiguous/],
    [{ sizes: [1, 10] }, "Item 2 of sizes cannot be 10. Send an integer from 1 up to 9."],
    [{ sizes: [[1]] }, "Item 1 of sizes cannot be a list."],
    [{ words: ["a"] }, "words needs at least 2 items, and has 1."],
    [{ words: ["a", "b!"] }, 'Item 2 of words cannot be "b!". Send a string that matches /^[^!]+$/u.'],
  ])("sent as %j is refused", (sent, message) => {
    expect(() => parse(sent)).toThrow(message);
  });
});

test("a string's own maxLength overrides the general limit, and counts characters", () => {
  const parse = createParser({ text: { type: "string", maxLength: 30_000 } });
  for (const character of ["a", "😀"]) {
    const text = character.repeat(30_000);
    expect(parse({ text })).toEqual({ text });
    expect(() => parse({ text: `${text}a` })).toThrow("the limit is 30000 characters");
  }
});
