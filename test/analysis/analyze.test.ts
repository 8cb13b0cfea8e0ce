import { expect, test } from "vitest";
import { restoreAnalysis } from "../../src/analysis/analyze.ts";
import { analyzeSync, STORIES } from "../support/analysis.ts";

test("an analysis saved in another format is recomputed", () => {
  const list = Object.values(STORIES);
  expect(restoreAnalysis(list, '{"format":0}').events).toEqual(analyzeSync(list).events);
});
