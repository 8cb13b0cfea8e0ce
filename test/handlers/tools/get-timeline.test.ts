import { expect, test } from "vitest";
import { startOn } from "../../support/in-process.ts";
import { story, wire } from "../../support/wires.ts";

const on = (day, id, publisher, headline, summary) =>
  story(id, {
    headline,
    summary_medium: summary,
    original_publisher: publisher,
    published_at: `2026-${day}T08:00:00Z`,
  });
const STORIES = [
  on(
    "01-05",
    "sues",
    "Reuters",
    "Harbor Press sues Anthropic over pirated novels",
    "The publisher says that its copyright was infringed.",
  ),
  on(
    "01-06",
    "sues-again",
    "Wired",
    "Harbor Press sues Anthropic, alleging pirated novels",
    "The publisher says that its copyright was infringed.",
  ),
  on("01-20", "office", "Axios", "Anthropic opens an office in Nairobi"),
  on(
    "02-02",
    "judge",
    "The Verge",
    "Judge lets Harbor Press copyright case against Anthropic proceed",
    "The case concerns pirated novels.",
  ),
  on("02-15", "chips", "Reuters", "Anthropic orders custom chips"),
  on(
    "03-09",
    "settles",
    "Reuters",
    "Anthropic settles with Harbor Press over pirated novels",
    "The copyright case ends.",
  ),
  on(
    "03-09",
    "settles-again",
    "FT",
    "Anthropic settles Harbor Press case over pirated novels",
    "The copyright case ends.",
  ),
];
const start = () => startOn(wire(STORIES), { windowDays: 7 });
const datesOf = ({ events }) => events.map(({ date }) => date);

test.each([{ query: "How did Harbor Press's dispute with Anthropic unfold?" }, { story_id: "judge" }])(
  "%j gives each development of the whole archive once, oldest first, and no other story of the company",
  async (args) => {
    const { structuredContent, content } = (await start().call("get_timeline", args)).result;
    expect(structuredContent.events).toMatchObject([
      { date: "2026-01-05", cross_source_count: 2, report: { story_id: "sues" } },
      { date: "2026-02-02", cross_source_count: 1 },
      { date: "2026-03-09", cross_source_count: 2 },
    ]);
    for (const { report } of structuredContent.events) expect(content[0].text).toContain(report.citation);
  },
);

test("a cut timeline keeps the most widely covered entries, and says so", async () => {
  const timeline = await start().tool("get_timeline", { query: "Anthropic", limit: 2 });
  expect(datesOf(timeline)).toEqual(["2026-01-05", "2026-03-09"]);
  expect(timeline).toMatchObject({ total: 5, notices: [expect.stringContaining("2 most widely covered of 5")] });
});

test("since and until narrow it, even to a period without the given story", async () => {
  const timeline = await start().tool("get_timeline", { story_id: "sues", since: "2026-02-01", until: "2026-02-28" });
  expect([datesOf(timeline), timeline.period]).toEqual([["2026-02-02"], { from: "2026-02-01", to: "2026-02-28" }]);
});

test("an empty or bad call names one that works", async () => {
  const { text } = start();
  expect(await text("get_timeline", {})).toContain("Send a query or a story_id");
  expect(await text("get_timeline", { query: "sourdough" })).toContain("search_wire");
});
