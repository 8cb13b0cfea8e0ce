import { expect } from "vitest";
import { test } from "../fixtures.ts";

test.for([
  ["empty category", { tool: "get_category", arguments: { category: "launches" } }, "No stories"],
  ["empty topic", { tool: "get_topic_coverage", arguments: { topic: "nvidia" } }, "No coverage"],
  ["no events", { arguments: { topic: "nvidia" } }, /Top events: NVIDIA.*No events/s],
  ["no consensus", { tool: "get_consensus", arguments: { headline: "Penguins waddle" } }, "Not on the wire"],
])("a result with no stories (%s) shows its message and passes axe", async ([, settings, expected], { preview }) => {
  const { text, axeViolations } = await preview.show({ wire: "stale", ...settings });
  expect(await text()).toMatch(expected);
  expect(await axeViolations()).toEqual([]);
});
