import { describe, expect, test } from "vitest";
import { checkClaim, isSupported } from "../../../src/analysis/claims/check-claim.ts";
import { buildCitations } from "../../../src/domain/citations.ts";
import { retrieveCandidates } from "../../../src/storage/index/query/headlines.ts";
import { createStory, indexStories, STORIES } from "../../support/analysis.ts";

const MORE = [
  createStory("Reuters", "Nvidia invests in cooling specialist Brightwater Systems"),
  createStory("Reuters", "Varnet in talks to buy Tessel for $500 million"),
  createStory("Reuters", "Orla to cut 80% of its support staff within a year"),
  createStory("Reuters", "Kestrel has picked Dunmore as its chip supplier, sources say"),
  createStory("Reuters", "Halden won't sell its translation earbuds in Europe"),
  createStory("Reuters", "Pellam shares fall after weak forecast"),
  createStory("Reuters", "Corvane scraps plan for a robot factory in Ohio"),
  createStory("Reuters", "Ostrel and Mirabel partner on weather models"),
  createStory("Reuters", "Ferris launches an image generator for architects", {
    summary: 'Its founder called the tool "a sketchbook that answers back". It costs $20 a month.',
  }),
  createStory("Reuters", "Brask tops Ulmer in a ranking of translation models", {
    summary: "Analysts expect banks to adopt the models. A phone version is due next year.",
  }),
  createStory("OpenAI Blog", "How {braces} & 100% of *stars* survive: a “guide”?", { summary: "Part one." }),
];
const ALL = [...Object.values(STORIES), ...MORE];
const { index } = await indexStories(ALL);
const check = (publisher, claim) =>
  checkClaim((text, only) => retrieveCandidates(index, text, { publisher: only }), publisher, claim);
const sameStory = ({ chatbotnews_id }) => expect.objectContaining({ chatbotnews_id });

describe("finding the story", () => {
  test("returns the named publisher's story on the event", async () => {
    expect(await check("Reuters", STORIES.funding.headline)).toMatchObject({
      story: sameStory(STORIES.fundingRewrite),
      isFromPublisher: true,
    });
  });

  test("another publisher's story supports nothing", async () => {
    const result = await check("Wired", STORIES.lawsuit.headline);
    expect(result).toMatchObject({ story: sameStory(STORIES.lawsuit), isFromPublisher: false });
    expect(isSupported(result)).toBe(false);
  });

  test("a fact that only another publisher gave is a problem", async () => {
    const { problems } = await check("Reuters", "Quillon raised $1.5 billion at a $9 billion valuation");
    expect(problems).toContainEqual(expect.objectContaining({ kind: "figure", claim_text: "$9 billion" }));
  });

  test.each(["According to Reuters, Zenith raised $1.5 billion", "A volcano erupted", "Nvidia", "…", "Reuters"])(
    "%j is about no story",
    async (claim) => expect(await check("Reuters", claim)).toBeUndefined(),
  );
});

test("every story's six citations are supported", async () => {
  for (const story of ALL) {
    for (const citation of Object.values(buildCitations(story, "2030-01-09", undefined))) {
      const result = await check(story.original_publisher, citation);
      expect(result, citation).toMatchObject({ story: sameStory(story), isFromPublisher: true, problems: [] });
    }
  }
});

test.each([
  ["TechCrunch", "Quillon raised 1.5bn dollars at a nine billion dollar valuation"],
  ["TechCrunch", "Quillon secured one and a half billion dollars to make robots for warehouses"],
  ["TechCrunch", "In 2030 Quillon's 2 founders raised $1.5B and plan to hire more than 1,000 people"],
  ["TechCrunch", "On January 1, TechCrunch reported that Quillon raised $1.5B"],
  ["TechCrunch", "Quillon raised $1.5B for robots (TechCrunch, 2030-01-02)"],
  ["Bloomberg", "Anthropic is being sued by Harbor Press over trade secrets"],
  ["Bloomberg", "Anthropic faces a lawsuit from Harbor Press about trade secrets, per Bloomberg."],
  ["Reuters", "Brightwater Systems received an investment from Nvidia"],
  ["Reuters", "Brightwater is backed by Nvidia"],
  ["Reuters", "Ulmer trails Brask in a ranking of translation models"],
  ["Reuters", "Varnet may acquire Tessel for half a billion dollars"],
  ["Reuters", "Varnet is negotiating a $500M takeover of Tessel"],
  ["Reuters", "Orla will lay off eighty percent of its support workers within twelve months"],
  ["Reuters", "Kestrel has reportedly chosen Dunmore to supply its chips"],
  ["Reuters", "Halden's translation earbuds will not be sold in Europe"],
  ["Reuters", "Pellam's stock dropped after a weak outlook"],
  ["Reuters", "Corvane is no longer planning a robot plant in Ohio"],
  ["Reuters", "Mirabel is teaming up with Ostrel on weather models"],
  ["Reuters", 'Ferris released "a sketchbook that answers back" for architects, priced at $20 monthly'],
])("%s supports %j", async (publisher, claim) => {
  expect(await check(publisher, claim)).toMatchObject({ isFromPublisher: true, problems: [] });
});

test.each([
  ["TechCrunch", "TechCrunch reports that Quillon raised $15 billion", "figure", "$15 billion", "$1.5B"],
  ["TechCrunch", "Quillon raised €1.5B to build warehouse robots", "figure", "€1.5B", "$1.5B"],
  ["TechCrunch", "Quillon raised $9 billion to build warehouse robots", "figure", "$9 billion", "$1.5B"],
  ["The Verge", "OpenAI released GPT-7.3 with a longer memory", "figure", "7.3", "7.2"],
  ["Reuters", "Orla will cut sixty percent of its support staff", "figure", "sixty percent", "80%"],
  ["Reuters", "Orla will cut 80% of its support staff within two years", "figure", "two years", "a year"],
  ["Reuters", "Varnet is in talks to buy Tessel for a billion dollars", "figure", "a billion dollars", "$500 million"],
  ["Reuters", "Intel invested in cooling specialist Brightwater Systems", "name", "Intel", "Nvidia"],
  ["Reuters", "Nvidia and SoftBank invested in Brightwater Systems", "name", "SoftBank", null],
  ["Reuters", "Nvidia did not invest in Brightwater Systems", "negation", /did not invest/, /invests/],
  ["Reuters", "Halden will sell its translation earbuds in Europe", "negation", /will sell/, /won't sell/],
  ["Reuters", "Pellam shares rose after a weak forecast", "negation", "rose", "fall"],
  ["Reuters", "Corvane plans a robot factory in Ohio", "negation", /plans/, /scraps/],
  ["Reuters", "Varnet bought Tessel for $500 million", "certainty", /bought/, /^in talks to buy/],
  ["Reuters", "Varnet has signed a deal that could see it buy Tessel", "certainty", /signed/, /^in talks/],
  ["Reuters", "Orla has cut 80% of its support staff", "certainty", /has cut/, /^to cut/],
  ["Reuters", "Kestrel picked Dunmore as its chip supplier", "certainty", /picked/, /sources say/],
  ["Reuters", "Brightwater Systems invested in Nvidia", "roles", /Systems invested in Nvidia/, /^Nvidia invests/],
  ["Bloomberg", "Harbor Press was sued by Anthropic over trade secrets", "roles", /sued by/, /sues Anthropic/],
  ["Reuters", "Nvidia invested in Brightwater Systems after its CEO was arrested", "detail", /arrested/, null],
  ["Reuters", "Ulmer outperforms Brask in a ranking of models", "roles", /^Ulmer outperforms/, /^Brask tops/],
  ["Reuters", "Brask trails Ulmer in a ranking of translation models", "negation", "trails", "tops"],
  ["Reuters", "Nvidia invested in cooling specialist Brightwater Systems at a loss", "detail", "loss", null],
  ["Reuters", "Ferris launched a waterproof image generator for architects", "detail", "waterproof", null],
  ["Reuters", 'The founder of Ferris called the tool "a notebook that answers back"', "detail", /notebook/, null],
  ["Reuters", "Brask has a translation phone", "detail", "Brask has a translation phone", null],
  ["Reuters", "Ferris launched a video generator for architects", "detail", "video", "image"],
])("%s does not support %j", async (publisher, claim, kind, claimed, stated) => {
  const quoting = (text) => (text instanceof RegExp ? expect.stringMatching(text) : text);
  const { isFromPublisher, problems } = await check(publisher, claim);
  expect(isFromPublisher).toBe(true);
  expect(problems).toContainEqual({ kind, claim_text: quoting(claimed), story_text: quoting(stated) });
});

test("the end of a claim that is too long to read is not taken as supported", async () => {
  const claim = `${"Nvidia invests in Brightwater Systems. ".repeat(30)}Its CEO was arrested.`;
  expect(isSupported(await check("Reuters", claim))).toBe(false);
});

test.each([
  ["nvidia invested in brightwater systems", []],
  ["ACCORDING TO REUTERS, NVIDIA INVESTED IN BRIGHTWATER SYSTEMS", []],
  ["brightwater systems invested in nvidia", ["roles"]],
  ["BRIGHTWATER SYSTEMS INVESTED IN NVIDIA", ["roles"]],
  ["Brightwater Systems Invested In Nvidia", ["roles"]],
  ["nvidia and intel invested in brightwater systems", ["name"]],
])("letter case does not change the answer to %j", async (claim, kinds) => {
  expect((await check("Reuters", claim)).problems.map(({ kind }) => kind)).toEqual(kinds);
});
