import { expect, test } from "vitest";
import { startOnNews } from "../../support/in-process.ts";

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
