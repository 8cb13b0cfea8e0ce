import { expect, test } from "vitest";
import { startOn, startOnNews } from "../../support/in-process.ts";
import { NEWS, story, wire } from "../../support/wires.ts";

const leadsOf = ({ events }) => events.map((event) => event.lead_story.chatbotnews_id);

test("top events come widest first, without repeats, and name who was first", async () => {
  const { tool } = startOnNews();
  const { events } = await tool("get_top_events", {});
  expect(events[0]).toMatchObject({
    lead_story: { chatbotnews_id: "round-b" },
    first_publisher: "Reuters",
    other_reports: [{ story_id: "round-a" }, { story_id: "round-c" }],
  });
  expect(events.map((event) => event.cross_source_count)).toEqual([3, 1, 1]);
  expect((await tool("get_top_events", { topic: "openai" })).events).toMatchObject([
    { lead_story: { chatbotnews_id: "launch" } },
  ]);
});

test("the text has every other report's citation and link", async () => {
  const { structuredContent, content } = (await startOnNews().call("get_top_events", {})).result;
  const reports = structuredContent.events[0].other_reports;
  expect(reports).toHaveLength(2);
  for (const text of reports.flatMap((report) => [report.citation, report.original_url]))
    expect(content[0].text).toContain(text);
});

test("an event is new only if it was first reported within the period", async () => {
  const { tool } = startOnNews();
  const isNew = async (since) =>
    (await tool("get_top_events", { query: "Mistral", since })).events.map((event) => event.is_new);
  expect([await isNew("2026-03-10T06:00:00Z"), await isNew("2026-03-10T06:30:00Z")]).toEqual([[true], [false]]);
});

test("events sort by the deal's own size, with unknown sizes last, or by when they were first reported", async () => {
  const { tool } = startOnNews(
    story("small", {
      headline: "Varnet raises $40 million at a $9 billion valuation",
      published_at: "2026-03-10T09:00:00Z",
    }),
    story("large", { headline: "Quillon buys Harbor Robotics for $3 billion", published_at: "2026-03-10T05:00:00Z" }),
  );
  const { events } = await tool("get_top_events", { sort: "amount" });
  expect(events.map((event) => event.amount_usd)).toEqual([3e9, 2e9, 4e7, null, null]);
  expect(leadsOf(await tool("get_top_events", { sort: "newest", category: "funding" }))).toEqual([
    "small",
    "round-b",
    "large",
  ]);
});

test("a query that matches only before the default period gives those events, and says that they are old", async () => {
  const old = story("old", { headline: "Zorblat opens a lab", published_at: "2026-03-05T08:00:00Z" });
  const page = await startOn(wire([...NEWS, old]), { windowDays: 2 }).tool("get_top_events", {
    query: "What happened with Zorblat?",
  });
  expect(leadsOf(page)).toEqual(["old"]);
  expect(page).toMatchObject({ period: { from: "2026-03-05" }, notices: [expect.stringMatching(/^OLD: /)] });
});

test("loose matches are not passed off as answers", async () => {
  const { notices } = await startOnNews().tool("get_top_events", { query: "Mistral data centres Senate" });
  expect(notices).toEqual([expect.stringContaining("No story has all the words")]);
});
