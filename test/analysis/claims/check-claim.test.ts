import { expect, test } from "vitest";
import { checkClaim } from "../../../src/analysis/claims/check-claim.ts";
import { buildCitations } from "../../../src/domain/citations.ts";
import { indexStories, STORIES } from "../../support/analysis.ts";

const analysis = await indexStories(Object.values(STORIES));
const sameStory = ({ chatbotnews_id }) => expect.objectContaining({ chatbotnews_id });

test("returns the named publisher's story on the event", async () => {
  expect(await checkClaim(analysis.retrieve, "Reuters", STORIES.funding.headline)).toEqual({
    story: sameStory(STORIES.fundingRewrite),
    isFromPublisher: true,
    unsupportedFigures: [],
  });
});

test("returns another publisher's story when the named one has none", async () => {
  expect(await checkClaim(analysis.retrieve, "Wired", STORIES.lawsuit.headline)).toMatchObject({
    story: sameStory(STORIES.lawsuit),
    isFromPublisher: false,
  });
});

test.each(Object.entries(buildCitations(STORIES.funding, "2030-01-09", undefined)))(
  "accepts the story's own %s citation as a claim",
  async (_, citation) => {
    const check = await checkClaim(analysis.retrieve, "TechCrunch", citation);
    expect(check).toEqual({ story: sameStory(STORIES.funding), isFromPublisher: true, unsupportedFigures: [] });
  },
);

test("returns nothing when the event is not on the wire", async () => {
  expect(
    await checkClaim(analysis.retrieve, "Reuters", "According to Reuters, Varnet raised $1.5 billion"),
  ).toBeUndefined();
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
])("%j has the unsupported figures %j", async (claim, unsupportedFigures) => {
  expect(await checkClaim(analysis.retrieve, "TechCrunch", claim)).toEqual({
    story: sameStory(STORIES.funding),
    isFromPublisher: true,
    unsupportedFigures,
  });
});
