import { expect } from "vitest";
import { test } from "../fixtures.ts";

test("a topic has a bar for each day, in proportion, above its leading stories", async ({ preview }) => {
  const { daily_counts, leading_events } = await preview.callTool("get_topic_coverage", { topic: "openai" });
  const { view, rows, headlines } = await preview.show({ tool: "get_topic_coverage", arguments: { topic: "openai" } });
  const heights = await view
    .locator(".bars > li")
    .evaluateAll((days) => days.map((day) => day.querySelector("i")?.getBoundingClientRect().height ?? 0));
  const unit = Math.max(...heights) / Math.max(...daily_counts.map(({ count }) => count));
  expect(heights.map((height) => Math.round(height / unit))).toEqual(daily_counts.map(({ count }) => count));
  expect((await headlines())[0]).toBe(leading_events[0].headline);
  expect(await rows.first().locator(".source-count b").textContent()).toBe(`${leading_events[0].cross_source_count}`);
});

test.for([
  [
    "from mid-day",
    [1, 2, 3, 4, 5],
    { from: "2020-03-03T12:00:00Z", count: 10, change: 6 },
    "9 stories since Mar 4, up 4 on the 2 days before",
  ],
  ["before the first bar", [4, 5], { from: "2020-02-24T12:00:00Z", count: 9, change: null }, "9 stories since Mar 1"],
  [
    "with a given since",
    [1, 5],
    { from: "2020-03-01T12:00:00Z", count: 6, change: -2 },
    "6 stories since Mar 1, down 2 on the previous period",
  ],
])("the caption counts the red bars when the trend starts %s", async ([, counts, trend, caption], { preview }) => {
  const settings = { tool: "get_topic_coverage", arguments: { topic: "openai" } };
  const { view } = await preview.show(settings, ({ structuredContent }) => {
    const daily_counts = counts.map((count, index) => ({ date: `2020-03-0${index + 1}`, count }));
    Object.assign(structuredContent, { daily_counts, trend: { ...structuredContent.trend, ...trend } });
  });
  expect(await view.locator("figcaption").textContent()).toBe(caption);
  const red = await view.locator(".trend-period b").allTextContents();
  expect(red.reduce((sum, count) => sum + Number(count), 0)).toBe(Number.parseInt(caption, 10));
});
