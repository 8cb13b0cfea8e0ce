import { expect, test } from "vitest";
import { parseItem } from "../../../support/feed-documents.ts";

const summarize = (description) => parseItem({ description }).summary;

test.each([
  "Sources: Acme to buy Borel",
  "Source: Acme folds.",
  "Credit: banks now score loans with AI.",
  "Image: the word that Acme's model cannot spell.",
  "Related: Acme sued Borel last week.",
  "Copyright 2026 reforms will hit AI labs.",
  "Figure 3: the robot folds laundry.",
  "Acme built a tutor. Keep reading, it tells pupils.",
  "Acme built a tutor. Continue reading and it rewards you.",
  "Acme built a tutor. Read more on paper and scores rise.",
  "Acme built a tutor. Read more about AI, the minister urged.",
  "Acme replied. Read the full report before you judge it.",
  "Read more. That is the tutor's advice.",
  'The tutor said "Read more."',
  "The post that fooled investors first appeared on Reddit.",
  "The article by a chatbot appeared first on a fake site.",
  "This story first appeared in a chatbot's reply.",
])("the prose %j is kept", (text) => {
  expect(summarize(text)).toBe(text);
});

test("a later paragraph that begins with a label is kept if it is a sentence", () => {
  expect(summarize("<p>News.</p><p>Source: Acme will cut jobs.</p>")).toBe("News. Source: Acme will cut jobs.");
});

test.each([
  "<p>Source: Reuters</p>",
  "<p>Photo: Jane Doe for The Verge via Getty Images.</p>",
  "<p>Related: Acme raises money for its agent</p>",
  "<p>Tags: ai, large language models, agents</p>",
  "<p>Copyright 2026 Site Ltd. All rights reserved.</p>",
  "<p>Figure 1: A map of the system.</p>",
  "<p>Read 12 remaining paragraphs | Comments</p>",
  "Read more of this story at Slashdot.",
  "Read the full story at The Verge.",
  "[Read more…]",
  "Read more on our blog.",
  "Read more: Acme raises money",
  "Continue reading An AI model ships",
  "Continue reading Some other title →",
  "The post An AI model ships appeared first on the best site there is.",
  "This article originally appeared on Engadget at https://www.engadget.com/a.html?src=rss",
])("the trailer %j is removed", (trailer) => {
  expect(summarize(`News. ${trailer}`)).toBe("News.");
});

test("a notice before the text does not take the text with it", () => {
  expect(summarize("This story originally appeared on Grist. Acme cut its power use.")).toBe("Acme cut its power use.");
});
