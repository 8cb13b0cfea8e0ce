import { expect, test } from "vitest";
import { findProblems } from "../support/manifests.ts";

test.each([
  ['Unknown topic "opnai". Did you mean "openai"?', { "topics.opnai": { company: "openai" } }],
  ['No story can be given the category "funding".', { "categories.funding": undefined }],
  ['Did you mean "OpenAI Blog"?', { "companies.openai.publishers": ["OpenAI Blg"] }],
])("reports: %s", (message, changes) => {
  const problems = findProblems(changes, "vocabulary").filter((problem) => problem.startsWith("spec/vocabulary.yaml:"));
  expect(problems).toContainEqual(expect.stringContaining(message));
});
