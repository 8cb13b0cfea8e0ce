import { expect, test } from "vitest";
import { splitDraft } from "../../../src/analysis/claims/split-draft.ts";
import { buildCitations } from "../../../src/domain/citations.ts";
import { createStory } from "../../support/analysis.ts";

const listClaims = (draft) =>
  splitDraft(draft).flatMap(({ claims }) =>
    claims.map(({ source, claim }) => `${source}: ${claim.replace(/ ?\.$/, "")}`),
  );

test.each([
  "According to Reuters, Quillon raised $2B.",
  "Quillon raised $2B, according to Reuters.",
  "Quillon raised $2B, according to a new report from Reuters.",
  "According to a Reuters report, Quillon raised $2B.",
  "As first reported by Reuters, Quillon raised $2B.",
  "Reuters reported that Quillon raised $2B.",
  "Reuters has also reported Quillon raised $2B.",
  "On Monday, Reuters said Quillon raised $2B.",
  "Yesterday Reuters wrote that Quillon raised $2B.",
  "Quillon raised $2B, Reuters reported on Monday.",
  "Quillon raised $2B, reports Reuters.",
  "Quillon, Reuters reports, raised $2B.",
  "Quillon raised $2B, per Reuters.",
  "Quillon raised $2B, according to reuters.",
  "REUTERS REPORTED THAT Quillon raised $2B.",
  "Per reuters.com, Quillon raised $2B.",
  "Quillon raised $2B (Reuters).",
  "Quillon raised $2B. (Reuters)",
  "Quillon raised $2B (Reuters, March 10).",
  "Quillon raised $2B (via Reuters).",
  "Quillon raised $2B — Reuters",
  "Quillon raised $2B. Source: Reuters",
  "- **Reuters:** Quillon raised $2B.",
  "1. Quillon raised $2B ([Reuters](https://news.google.com/a)).",
  "Quillon raised $2B. [Reuters](https://example.com/a)",
  "Quillon raised $2B ([source](https://www.reuters.com/a_(b))).",
  "Quillon [raised $2B](https://www.reuters.com/a).",
  "Quillon raised $2B. https://www.reuters.com/a",
  "Quillon raised $2B.\nSource: <https://www.reuters.com/a>",
  "Quillon raised $2B.[^1]\n\n[^1]: https://www.reuters.com/a",
  "Quillon [raised $2B][r].\n\n[r]: https://www.reuters.com/a",
  "Quillon raised $2B ([Robots get money — Reuters](https://example.com/a)).",
  "> According to *Reuters*,\r\n> Quillon raised $2B.",
])("finds Reuters in %j", (draft) => {
  expect(listClaims(draft)).toEqual(["Reuters: Quillon raised $2B"]);
});

test.each([
  ["The Wall Street Journal reported Quillon raised $2B.", ["The Wall Street Journal: Quillon raised $2B"]],
  ["According to Zorblax, Quillon raised $2B.", ["Zorblax: Quillon raised $2B"]],
  ["Quillon [raised $2B](https://blog.example/a).", ["blog.example: Quillon raised $2B"]],
  ["Quillon [raised $2B](https://news.google.com/a).", ["ChatbotNews.ai: Quillon raised $2B"]],
  ["According to the FT, Quillon raised $2B.", ["Financial Times: Quillon raised $2B"]],
  ["According to OpenAI, Lantern is out.", ["OpenAI Blog: Lantern is out"]],
  ["Reuters and Wired say Quillon grew.", ["Reuters: Quillon grew", "Wired: Quillon grew"]],
  ["Quillon grew (Reuters, CNBC).", ["Reuters: Quillon grew", "CNBC: Quillon grew"]],
  ["Reuters says Quillon grew, while Wired says it shrank.", ["Reuters: Quillon grew", "Wired: it shrank"]],
  ["Wired says sales fell, according to Gartner.", ["Wired: sales fell, according to Gartner"]],
])("reads %j", (draft, claims) => {
  expect(listClaims(draft)).toEqual(claims);
});

test.each([
  "Nvidia reported record revenue.",
  "OpenAI said that Lantern is ready.",
  "According to Sam Altman, it is ready.",
  "It costs $20 per Month.",
  "It uses the Model Context Protocol (MCP).",
  "Funding: a quiet week.",
  "## Reuters",
  "![chart](https://www.reuters.com/chart.png) Sales rose.",
  "Sources: [Reuters](https://www.reuters.com/), [Wired](https://www.wired.com/)",
])("%j attributes nothing", (draft) => {
  expect(listClaims(draft)).toEqual([]);
});

test("splits at sentences and blocks, but not at abbreviations, decimals or wrapped lines", () => {
  const draft = "# News\nThe U.S. Senate met Dr. Lee.\nIt cost $1.5B at\nQuillon Inc. The end?\n\n- One\n- Two";
  expect(splitDraft(draft).map(({ text }) => text)).toEqual([
    "News",
    "The U.S. Senate met Dr. Lee.",
    "It cost $1.5B at Quillon Inc.",
    "The end?",
    "One",
    "Two",
  ]);
});

test.each([" ", "\n", "\n- "])("keeps each of our citations whole when %j joins them", (separator) => {
  const story = createStory("Wired", "Robots are here. Now what?");
  const { markdown_link, ...others } = buildCitations(story, "2030-01-09", undefined);
  const citations = [...Object.values(others), markdown_link];
  const sentences = splitDraft(citations.join(separator));
  expect(sentences.map(({ text }) => text)).toEqual(citations);
  expect(sentences.map(({ claims }) => claims.length)).toEqual([1, 1, 1, 1, 1, 1]);
});
