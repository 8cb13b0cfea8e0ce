import { expect, test } from "vitest";
import { matchResource } from "../../src/mcp/resource-uri.ts";

test.each([
  ["WIRE://Story/AbC/", "story", { id: "AbC" }],
  ["wire://archive/July%2018,%202026", "archive", { date: "July 18, 2026" }],
  ["wire://LLMS.txt", "llms-txt", {}],
])("%s is the resource %s with %j", (uri, name, variables) => {
  const found = matchResource(uri);
  expect([found.resource.definition.name, found.variables]).toEqual([name, variables]);
});
