import { expect, test } from "vitest";
import { parseWireBytes } from "../../src/ingest/parse/parse-wire.ts";
import { addDays, formatDate } from "../../src/lib/dates/dates.ts";
import { formatDay } from "../../src/storage/archive/day-format.ts";
import { idsOf } from "../support/rpc.ts";
import { story, wireOn } from "../support/wires.ts";

const TODAY = formatDate(Date.now());
const OLD_DATE = addDays(TODAY, -100);
const OLD_HEADLINE = "Frostline files for a $600 million IPO";

/** A document from before the default period, which each runtime finds in its archive when it starts. */
export async function createOldDay() {
  const wire = wireOn(OLD_DATE, [
    story("old-ipo", { headline: OLD_HEADLINE, original_publisher: "Fortune", category: "funding" }),
    story("old-round", { headline: "Mistral seeks a funding round for data centres" }),
  ]);
  return {
    date: OLD_DATE,
    text: formatDay(await parseWireBytes(Buffer.from(JSON.stringify(wire)), "upstream", Date.now())),
  };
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
    expect((await json("/health")).index).toMatchObject({ status: "ready", stories: 7, from: OLD_DATE });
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
