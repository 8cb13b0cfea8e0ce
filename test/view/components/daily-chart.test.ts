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
