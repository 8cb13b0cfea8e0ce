import { expect, test } from "vitest";
import { parseWireBytes } from "../../src/ingest/parse/parse-wire.ts";
import { addDays, formatDate } from "../../src/lib/dates/dates.ts";
import { formatDay } from "../../src/storage/archive/day-format.ts";
import { idsOf } from "../support/rpc.ts";
import { story, wireOn } from "../support/wires.ts";

const TODAY = formatDate(Date.now());
const OLD_DATE = addDays(TODAY, -100);
const OLD_HEADLINE = "Frostline files for a $600 million IPO";

/** Documents from before the default period, as [date, text], which each runtime finds in its archive when it starts. */
export function createOldDays() {
  const wires = [
    wireOn(OLD_DATE, [
      story("old-ipo", { headline: OLD_HEADLINE, original_publisher: "Fortune", category: "funding" }),
      story("old-round", { headline: "Mistral seeks a funding round for data centres" }),
    ]),
    wireOn(addDays(TODAY, -40), [story("old-chip", { headline: "Kestrel chips reach warehouse robots" })]),
  ];
  const parse = (wire) => parseWireBytes(Buffer.from(JSON.stringify(wire)), "upstream", Date.now());
  return Promise.all(wires.map(async (wire) => [wire.wire_date, formatDay(await parse(wire))]));
}

export function archiveContract(caller) {
  test("names the period that it searched, counts the matches before it, and reaches them with since", async () => {
    const { tool, text } = caller();
    const period = { from: addDays(TODAY, -29), to: TODAY };
    expect(await tool("search_wire", { query: "frostline" })).toMatchObject({
      stories: [],
      earlier_matches: 1,
      period,
    });
    expect(await text("search_wire", { query: "frostline" })).toMatch(new RegExp(`${period.from}.*since`, "s"));
    const all = await tool("search_wire", { query: "frostline", since: "2000-01-01" });
    expect([idsOf(all), all.earlier_matches, all.period]).toEqual([["old-ipo"], 0, { from: OLD_DATE, to: TODAY }]);
  });

  test("finds an old story through every tool that can name one", async () => {
    const { tool, read, json } = caller();
    const day = { since: OLD_DATE, until: OLD_DATE };
    expect((await tool("get_story", { story_id: "old-ipo" })).headline).toBe(OLD_HEADLINE);
    expect(idsOf(await tool("get_category", { category: "funding", ...day }))).toContain("old-ipo");
    expect(idsOf(await tool("get_topic_coverage", { topic: "mistral", ...day }))).toEqual(["old-round"]);
    expect(idsOf(await read(`wire://archive/${OLD_DATE}`))).toContain("old-ipo");
    expect((await tool("search", { query: "frostline" }, "/research/mcp")).results).toMatchObject([{ id: "old-ipo" }]);
    const check = await tool("verify_citation", { publication_name: "Fortune", claim: OLD_HEADLINE });
    expect([check.verdict, JSON.stringify(check).includes(OLD_DATE)]).toEqual(["matches", true]);
    expect((await json("/health")).index).toMatchObject({ status: "ready", stories: 8, from: OLD_DATE });
  });

  test("follows a story, finds what is rising, checks a draft and lists references across the archive", async () => {
    const { tool } = caller();
    const { events } = await tool("get_timeline", { query: "Mistral" });
    expect(events).toMatchObject([
      { date: OLD_DATE, cross_source_count: 1 },
      { date: TODAY, cross_source_count: 3 },
    ]);
    const { subjects } = await tool("get_trending", { since: "30d" });
    expect(subjects[0]).toMatchObject({ name: "Mistral", count: 3, previous_count: 0 });

    const text = `According to Fortune, ${OLD_HEADLINE}. Reuters reported that Mistral raises $9 billion to build data centres.`;
    expect(await tool("verify_text", { text })).toMatchObject({
      supported: false,
      sentences: [
        { supported: true, story_id: "old-ipo" },
        { supported: false, story_id: "round-a", problems: [{ kind: "figure" }] },
      ],
    });
    const bibliography = await tool("get_bibliography", { story_ids: ["old-ipo", "law"], style: "ris" });
    expect(bibliography.entries.map((entry) => entry.story_id).sort()).toEqual(["law", "old-ipo"]);
    expect(bibliography.text).toContain(OLD_HEADLINE);
  });

  test("sorts, excludes and joins alternatives", async () => {
    const { tool } = caller();
    const search = async (query, args) => idsOf(await tool("search_wire", { query, since: "2000-01-01", ...args }));
    expect(await search("lantern OR frostline", { sort: "oldest" })).toEqual(["old-ipo", "launch"]);
    expect((await search("* -mistral")).sort()).toEqual(["launch", "law", "old-chip", "old-ipo"]);
    expect((await tool("get_top_events", { since: "2000-01-01", sort: "amount" })).events[0].amount_usd).toBe(2e9);
  });

  test("takes FTS5 and SQL syntax in a query as text", async () => {
    const { tool } = caller();
    const search = async (query) => idsOf(await tool("search_wire", { query }));
    for (const query of ['"lantern', "lantern*", "^lantern", "(lantern", "{lantern}:", "lantern'; --", "lantern\\"]) {
      expect(await search(query), query).toEqual(["launch"]);
    }
    for (const query of [
      "NEAR(zzz qqq, 2)",
      "tokens:story_",
      "zzz' UNION SELECT facts FROM meta; DROP TABLE meta",
      "?1 %_",
    ]) {
      expect(await search(query), query).toEqual([]);
    }
    expect(await search("speech model")).toEqual(["launch"]);
  });
}
