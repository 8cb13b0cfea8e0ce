import { expect, test } from "vitest";
import { start } from "../../support/in-process.ts";
import { scratch, story, wireOn } from "../../support/wires.ts";

test("topic coverage counts each day and compares with the period before, where history covers it", async () => {
  const on = (date, count) =>
    wireOn(
      date,
      Array.from({ length: count }, (_, at) => story(`s${date}-${at}`, { headline: `OpenAI note ${date} ${at}` })),
    );
  const { tool } = start({
    wire: scratch({ "a.json": on("2026-03-05", 1), "b.json": on("2026-03-07", 1), "c.json": on("2026-03-10", 3) }),
  });
  expect(await tool("get_topic_coverage", { topic: "openai", since: "2026-03-08" })).toMatchObject({
    total: 3,
    daily_counts: [{ date: "2026-03-08", count: 0 }, { count: 0 }, { date: "2026-03-10", count: 3 }],
    trend: { count: 3, previous_count: 1, change: 2 },
    summary: expect.stringMatching(/up 2.*Leading events: "OpenAI note/),
  });
  expect((await tool("get_topic_coverage", { topic: "openai" })).trend).toMatchObject({ count: 5, change: null });
});
