import { expect, test } from "vitest";
import { findProblems } from "../support/manifests.ts";

test.each([
  ["locked at 24 publications, and has 23. Add 1.", { "publications.22": undefined }],
  ['"size" cannot be 25. Write 24.', { size: 25 }],
  ['"Tech Crunch" already belongs to TechCrunch.', { "publications.8.name": "Tech Crunch" }],
  ["no longer match this fingerprint", { "publications.8.tier": 3 }],
  ["There is no tier 5.", { "publications.8.tier": 5 }],
  ['Did you mean "rss"?', { "publications.8.feed_type": "rs" }],
  ["Give exactly one.", { "publications.8.feeds.0.query": "AI" }],
  ["A fallback follows the feed", { "publications.8.feeds.0.fallback": true }],
  ["tried last", { "publications.8.feeds": [{ query: "AI" }, { url: "https://example.com/", fallback: true }] }],
])("reports: %s", (message, changes) => {
  const problems = findProblems(changes, "roster").filter((problem) => problem.startsWith("spec/roster.yaml:"));
  expect(problems).toContainEqual(expect.stringContaining(message));
});

test("a publication's aliases and feeds change without a new fingerprint", () => {
  expect(findProblems({ "publications.8.aliases": ["VB"], "publications.8.feeds": [] }, "roster")).toEqual([]);
});
