import { expect, test } from "vitest";
import { createStory, indexStories, STORIES } from "../../support/analysis.ts";

const analysis = await indexStories(Object.values(STORIES));

test.each(Object.values(STORIES))("finds the story with that exact headline: $headline", async (own) => {
  expect(await analysis.matchHeadline(own.headline.toUpperCase())).toBe(own);
});

test("ignores an outlet's name after the headline", async () => {
  const vague = createStory("Wired", "It is time to think again");
  expect(await (await indexStories([vague])).matchHeadline("It is time to think again - WIRED")).toBe(vague);
});

test("finds the story from a paraphrased headline", async () => {
  const headline = "Publisher Harbor Press files a lawsuit accusing Anthropic of stealing its trade secrets";
  expect(await analysis.matchHeadline(headline)).toBe(STORIES.lawsuit);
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
  "Harbor Press settles with Anthropic",
  "Quillon sued over warehouse robots",
])("finds nothing for %j", async (headline) => expect(await analysis.matchHeadline(headline)).toBeUndefined());
