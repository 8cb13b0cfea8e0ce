import { describe, expect, test } from "vitest";
import type { Story } from "../../../generated/schemas.ts";
import { groupEvents } from "../../../src/analysis/events/cluster.ts";
import eventModel from "../../../src/analysis/models/events.json" with { type: "json" };
import { runSync } from "../../../src/lib/time-slicing.ts";
import { createStory, indexStories, STORIES } from "../../support/analysis.ts";

const countEvents = (...stories: Story[]): number => runSync(groupEvents(stories)).length;
const pair = (a: string, b: string, hour = 1): Story[] => [
  createStory("Reuters", a),
  createStory("Wired", b, { hour }),
];

describe("two reports are one event", () => {
  test.each([
    ["amounts", "Quillon raises $1.5B for warehouse robots", "Robotics firm Quillon lands $1.5 billion in funding"],
    ["synonyms", "Harbor Press sues Anthropic over stolen novels", "Anthropic faces Harbor Press lawsuit for theft"],
    ["a product and its maker", "ChatGPT outage hits Brazil", "OpenAI confirms downtime for users in Brazil"],
    ["a version's spelling", "OpenAI unveils GPT-7.2", "GPT7.2 is released to everyone"],
    ["the passive", "Quillon buys Varnet for $2B", "Varnet acquired by Quillon in $2 billion deal"],
    ["a job title", "Mistral CFO steps down", "Mistral's finance chief quits"],
    ["a label", "Exclusive: Quillon raises $1.5B", "Sources: Quillon lands $1.5 billion in funding"],
    ["rounding", "Quillon raises $1.46 billion", "Quillon raises $1.5B"],
  ])("despite %s", (_, a, b) => expect(countEvents(...pair(a, b))).toBe(1));
});

describe("two reports are separate events", () => {
  test.each([
    ["amounts", "Quillon raises $100M for warehouse robots", "Quillon raises $900M for warehouse robots"],
    ["versions", "OpenAI releases GPT-7.1 to developers", "OpenAI releases GPT-7.2 to developers"],
    ["subjects", "Quillon raises $100M Series B for AI coding", "Varnet raises $100M Series B for AI coding"],
    ["subjects in title case", "Google Launches New Video Model", "Meta Launches New Video Model"],
    ["partners", "OpenAI signs cloud deal with Oracle", "OpenAI signs cloud deal with Amazon"],
    ["actions", "Nvidia CEO Jensen Huang visits a school in Lisbon", "Nvidia CEO Jensen Huang denies shortage rumours"],
    ["directions", "OpenAI sues Varnet", "Varnet sues OpenAI"],
    ["outcomes", "Nvidia shares surge after earnings", "Nvidia shares tumble after earnings"],
    ["stances", "OpenAI in talks to buy Varnet", "OpenAI denies it is in talks to buy Varnet"],
    ["kinds of event", "Quillon raises $100M", "Quillon sued over robot injuries"],
    ["objects", "Mistral releases a coding model", "Mistral releases a speech model"],
    ["counts", "Microsoft cuts 9,000 jobs", "Microsoft cuts 300 jobs"],
    ["places in title case", "Anthropic Opens Nairobi Office", "Anthropic Opens Lisbon Office"],
    ["models of one version", "Claude Opus 7 released", "Claude Sonnet 7 released"],
    ["only the sample mark in common", "[Sample] Rain delays", "[Sample] Chess returns"],
  ])("with different %s", (_, a, b) => expect(countEvents(...pair(a, b))).toBe(2));

  test("when weeks apart", () => {
    expect(countEvents(...pair("ChatGPT suffers an outage", "ChatGPT suffers an outage", 24 * 20))).toBe(2);
  });
});

test("a story about two events does not merge them", async () => {
  const funding = createStory("Reuters", "Quillon raises funding for warehouse robots");
  const lawsuit = createStory("Wired", "Harbor Press sues Varnet over pirated novels");
  const both = createStory("Axios", "Quillon raises funding for robots as Harbor Press sues Varnet over novels");
  expect(await (await indexStories([funding, both, lawsuit])).getEvent(funding)).not.toContain(lawsuit);
});

test("an event with 60 reports is not split", () => {
  const reports = Array.from({ length: 60 }, (_, index) =>
    createStory(`Outlet ${index}`, STORIES.funding.headline, { hour: index % 12 }),
  );
  expect(countEvents(...reports)).toBe(1);
});

test("an event is clustered the same among 2,000 other stories", async () => {
  const name = (index: number): string =>
    `Z${index.toString(10).replace(/\d/g, (digit) => "bcdfghjkpq"[+digit] ?? "")}o`;
  const others = Array.from({ length: 2000 }, (_, index) =>
    createStory("Axios", `${name(index)} raises funding for ${name(index + 5000)} robots`, {
      hour: (index % 700) - 350,
    }),
  );
  for (const background of [[], others]) {
    expect(await (await indexStories([...Object.values(STORIES), ...background])).getEvent(STORIES.funding)).toEqual([
      STORIES.funding,
      STORIES.fundingRewrite,
    ]);
  }
});

test("a report with another sum joins an event that most of its reports agree with", () => {
  const reports = [
    "Quillon raises $1.5B for warehouse robots",
    "Quillon raises new funding for its warehouse robots",
    "Warehouse robot maker Quillon raises a round",
    "Quillon raises funding for warehouse robots at a $9B valuation",
  ].map((headline, hour) => createStory(`Outlet ${hour}`, headline, { hour }));
  expect(countEvents(...reports)).toBe(1);
});

test("a vague report does not join two versions of a product", () => {
  const reports = ["GPT-7.1", "GPT", "GPT-7.2"].map((product, hour) =>
    createStory(`Outlet ${hour}`, `OpenAI releases ${product} with a longer memory for developers`, { hour }),
  );
  expect(countEvents(...reports)).toBe(2);
});

test("stories of several days are grouped as the index groups them", async () => {
  const stories = [0, 20, 30, 50, 200, 210].map((hour) =>
    createStory(`Outlet ${hour}`, STORIES.funding.headline, { hour }),
  );
  const events = runSync(groupEvents(stories.toReversed()));
  expect(events).toEqual([stories.slice(0, 4), stories.slice(4)]);
  expect(await (await indexStories(stories)).listEvents()).toEqual(events);
});

test("a doubtful pair is one event on a small wire, but not on a dense one", () => {
  const weights = Object.fromEntries(Object.keys(eventModel.weights).map((name) => [name, 0]));
  const evenOdds = { intercept: 0, weights, threshold: 0.4 };
  const reports = [STORIES.funding, STORIES.fundingRewrite];
  const others = Array.from({ length: 800 }, () => createStory("Axios", "Rain delays"));
  expect(runSync(groupEvents(reports, evenOdds))).toEqual([reports]);
  expect(runSync(groupEvents([...reports, ...others], evenOdds))).toContainEqual([STORIES.funding]);
});
