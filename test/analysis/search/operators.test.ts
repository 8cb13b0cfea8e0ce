import { expect, test } from "vitest";
import { splitQuery } from "../../../src/analysis/search/operators.ts";

const tidy = (texts) => texts.map((text) => text.trim().replace(/\s+/g, " "));

test.each([
  ["layoffs OR lawsuits", ["layoffs", "lawsuits"], []],
  ["layoffs, strikes or data centers", ["layoffs", "strikes", "data centers"], []],
  ["openai (layoffs OR lawsuits)", ["openai layoffs", "openai lawsuits"], []],
  ["agents -openai", ["agents"], ["openai"]],
  ["agents NOT openai", ["agents"], ["openai"]],
  ["agents but not OpenAI", ["agents"], ["OpenAI"]],
  ['chips -"data center" -(nvidia OR amd)', ["chips"], ['"data center"', "nvidia", "amd"]],
  ["*", [], []],
  ["* -openai", [], ["openai"]],
  ["-openai", [], ["openai"]],
])("%j has the alternatives %j and the exclusions %j", (query, alternatives, exclusions) => {
  const parts = splitQuery(query);
  expect([tidy(parts.alternatives), parts.exclusions]).toEqual([alternatives, exclusions]);
});

test.each([
  "open-weight GPT-7 models",
  "Shares fell -5% on the news - Reuters",
  '"deal OR no -deal"',
  "Will the new chips help small labs or only the largest ones?",
  "The model is open to researchers but not to companies in Europe",
  "WHY THE NEW MODEL IS NOT WHAT IT SEEMS",
  "robot*",
])("%j has no operator", (query) => expect(splitQuery(query)).toEqual({ alternatives: [query], exclusions: [] }));
