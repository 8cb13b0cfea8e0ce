import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { getCategory } from "../../src/handlers/tools/get-category.ts";
import { toolProperty } from "./guarantees.ts";
import { model } from "./manifest.ts";

const eachStory =
  (change) =>
  ({ keys, load }) => ({ keys, load: async (page) => (await load(page)).map(change) });
let calls = 0;

// A property that cannot fail proves nothing, so each is shown a handler that breaks it.
test.each([
  ["is on the roster", eachStory((story) => ({ ...story, original_publisher: "The Daily Bugle" }))],
  [
    "in its tier",
    eachStory((story) => ({ ...story, original_publisher_tier: (story.original_publisher_tier % 4) + 1 })),
  ],
  [
    "has its citations",
    eachStory((story) => ({ ...story, citation_objects: { ...story.citation_objects, bibtex: undefined } })),
  ],
  ["filters by category", eachStory((story) => ({ ...story, category: "industry" }))],
  ["does not fail", eachStory((story) => ({ ...story, published_at: "yesterday" }))],
  ["gives the same answer again", eachStory((story) => ({ ...story, headline: `Take ${++calls}` }))],
  ["pages through every match once", ({ keys, load }) => ({ keys: [...keys, ...keys], load })],
])("a broken handler fails the guarantee '%s'", async (guarantee, sabotage) => {
  const { run } = getCategory;
  onTestFinished(() => void Object.assign(getCategory, { run }));
  getCategory.run = async (args, context) => {
    const result = await run(args, context);
    return { ...result, stories: sabotage(result.stories) };
  };

  const tool = model.tools.find(({ name }) => name === "get_category");
  const failure = await fc
    .assert(toolProperty(tool), { seed: 20260310, numRuns: 12, endOnFailure: true })
    .catch((error) => error);
  expect(failure?.cause.message).toContain(guarantee);
});
