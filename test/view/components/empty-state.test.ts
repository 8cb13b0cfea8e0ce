import { expect } from "vitest";
import { test } from "../fixtures.ts";

test.for([
  ["loading", { outcome: "pending" }, "Reading the wire…"],
  ["cancelled", { outcome: "cancelled" }, "The request was stopped"],
  ["error", { tool: "get_category", arguments: { category: "sport" } }, /could not answer.*launches/s],
])("the %s state shows its message and passes axe", async ([, settings, expected], { preview }) => {
  const { text, axeViolations } = await preview.show({ wire: "stale", ...settings });
  expect(await text()).toMatch(expected);
  expect(await axeViolations()).toEqual([]);
});

test("a result without its structured part points to the conversation", async ({ preview }) => {
  const { text } = await preview.show({ wire: "stale" }, ({ content }) => ({ content }));
  expect(await text()).toContain("The answer is in the conversation.");
});
