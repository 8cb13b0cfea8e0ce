import { expect, test } from "vitest";
import { analyzeSync, createStory, STORIES } from "../../support/analysis.ts";

const analysis = analyzeSync(Object.values(STORIES));

test.each(Object.values(STORIES))("finds the story with that exact headline: $headline", (own) => {
  expect(analysis.matchHeadline(own.headline.toUpperCase())).toBe(own);
});

test("ignores an outlet's name after the headline", () => {
  const vague = createStory("Wired", "It is time to think again");
  expect(analyzeSync([vague]).matchHeadline("It is time to think again - WIRED")).toBe(vague);
});

test("finds the story from a paraphrased headline", () => {
  const headline = "Publisher Harbor Press files a lawsuit accusing Anthropic of stealing its trade secrets";
  expect(analysis.matchHeadline(headline)).toBe(STORIES.lawsuit);
});

test.each([
  "",
  "Anthropic",
  "Anthropic opens an office in Nairobi",
  "OpenAI releases GPT-7.1 with a longer memory",
  "Quillon raises $40M to build warehouse robots",
  "Meta sues Anthropic over trade secrets",
  "Anthropic sues Harbor Press over trade secrets",
  "Harbor Press is sued by Anthropic over trade secrets",
  "Harbor Press did not sue Anthropic over trade secrets",
  "OpenAI delays GPT-7.2",
])("finds nothing for %j", (headline) => expect(analysis.matchHeadline(headline)).toBeUndefined());
