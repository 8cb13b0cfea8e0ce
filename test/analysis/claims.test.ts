import { describe, expect, test } from "vitest";
import { checkClaim } from "../../src/analysis/claims/check-claim.ts";
import { buildCitations } from "../../src/domain/citations.ts";
import { analysed, story, wire } from "./stories.ts";

const analysis = analysed(Object.values(wire));

describe("a headline", () => {
  test.each(Object.values(wire))("finds its own story: $headline", (own) => {
    expect(analysis.matchHeadline(own.headline.toUpperCase())).toBe(own);
  });

  test("finds its story with an outlet's name after it", () => {
    const vague = story("Wired", "It is time to think again");
    expect(analysed([vague]).matchHeadline("It is time to think again - WIRED")).toBe(vague);
  });

  test("finds its story from another editor's words", () => {
    const headline = "Publisher Harbor Press files a lawsuit accusing Anthropic of stealing its trade secrets";
    expect(analysis.matchHeadline(headline)).toBe(wire.lawsuit);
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
});

describe("a claim", () => {
  test("gets the publisher's own story on the event", () => {
    expect(checkClaim(analysis, "Reuters", wire.round.headline)).toEqual({
      story: wire.roundAgain,
      own: true,
      unsupportedFigures: [],
    });
  });

  test("gets another's story when the publisher has none", () => {
    expect(checkClaim(analysis, "Wired", wire.lawsuit.headline)).toMatchObject({ story: wire.lawsuit, own: false });
  });

  test.each(Object.entries(buildCitations(wire.round, "2030-01-09", undefined)))(
    "may be the story's own %s citation",
    (_, citation) => {
      const check = checkClaim(analysis, "TechCrunch", citation);
      expect(check).toEqual({ story: wire.round, own: true, unsupportedFigures: [] });
    },
  );

  test("gets nothing when the event is not on the wire", () => {
    expect(checkClaim(analysis, "Reuters", "According to Reuters, Varnet raised $1.5 billion")).toBeUndefined();
  });

  test.each([
    ["Quillon raised $1.5 billion for warehouse robots", []],
    ["Quillon raised 1.5bn dollars at a nine billion dollar valuation", []],
    ["In 2030 Quillon's 2 founders raised $1.5B to hire 1200 people", []],
    ["According to TechCrunch, as summarized by ChatbotNews.ai, Quillon raised $1.5B. Source: https://a.example/7", []],
    ["On January 1, TechCrunch reported that Quillon raised $1.5B", []],
    ["Quillon raised $1.5B for robots (TechCrunch, 2030-01-02)", []],
    ["TechCrunch reports that Quillon raised $15 billion", ["$15 billion"]],
    ["Quillon raised €1.5B to build 40% more warehouse robots", ["€1.5B", "40%"]],
  ])("%j has the unsupported figures %j", (claim, unsupportedFigures) => {
    expect(checkClaim(analysis, "TechCrunch", claim)).toEqual({ story: wire.round, own: true, unsupportedFigures });
  });
});
