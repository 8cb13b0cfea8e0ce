import { describe, expect, test } from "vitest";
import type { Story } from "../../generated/schemas.ts";
import { groupEvents } from "../../src/analysis/analyze.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { analysed, story, wire } from "./stories.ts";

const eventCount = (...stories: Story[]): number => runSync(groupEvents(stories)).length;
const pair = (a: string, b: string, hour = 1): Story[] => [story("Reuters", a), story("Wired", b, { hour })];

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
  ])("despite %s", (_, a, b) => expect(eventCount(...pair(a, b))).toBe(1));
});

describe("two reports are separate events", () => {
  test.each([
    ["amounts", "Quillon raises $100M for warehouse robots", "Quillon raises $900M for warehouse robots"],
    ["versions", "OpenAI releases GPT-7.1 to developers", "OpenAI releases GPT-7.2 to developers"],
    ["subjects", "Quillon raises $100M Series B for AI coding", "Varnet raises $100M Series B for AI coding"],
    ["subjects in title case", "Google Launches New Video Model", "Meta Launches New Video Model"],
    ["partners", "OpenAI signs cloud deal with Oracle", "OpenAI signs cloud deal with Amazon"],
    ["doings", "Nvidia CEO Jensen Huang visits a school in Lisbon", "Nvidia CEO Jensen Huang denies shortage rumours"],
    ["directions", "OpenAI sues Varnet", "Varnet sues OpenAI"],
    ["outcomes", "Nvidia shares surge after earnings", "Nvidia shares tumble after earnings"],
    ["stances", "OpenAI in talks to buy Varnet", "OpenAI denies it is in talks to buy Varnet"],
    ["kinds of event", "Quillon raises $100M", "Quillon sued over robot injuries"],
    ["objects", "Mistral releases a coding model", "Mistral releases a speech model"],
    ["counts", "Microsoft cuts 9,000 jobs", "Microsoft cuts 300 jobs"],
    ["places in title case", "Anthropic Opens Nairobi Office", "Anthropic Opens Lisbon Office"],
    ["models of one version", "Claude Opus 7 released", "Claude Sonnet 7 released"],
    ["only the sample mark in common", "[Sample] Rain delays", "[Sample] Chess returns"],
  ])("with different %s", (_, a, b) => expect(eventCount(...pair(a, b))).toBe(2));

  test("when weeks apart", () => {
    expect(eventCount(...pair("ChatGPT suffers an outage", "ChatGPT suffers an outage", 24 * 20))).toBe(2);
  });
});

test("a story on two events does not chain them", () => {
  const round = story("Reuters", "Quillon raises funding for warehouse robots");
  const lawsuit = story("Wired", "Harbor Press sues Varnet over pirated novels");
  const both = story("Axios", "Quillon raises funding for robots as Harbor Press sues Varnet over novels");
  expect(analysed([round, both, lawsuit]).eventOf(round)).not.toContain(lawsuit);
});

test("an event that every publication covers stays whole", () => {
  const reports = Array.from({ length: 60 }, (_, at) => story(`Outlet ${at}`, wire.round.headline, { hour: at % 12 }));
  expect(eventCount(...reports)).toBe(1);
});

test("an event is the same among thousands of other stories", () => {
  const name = (at: number): string => `Z${at.toString(10).replace(/\d/g, (digit) => "bcdfghjkpq"[+digit] ?? "")}o`;
  const others = Array.from({ length: 2000 }, (_, at) =>
    story("Axios", `${name(at)} raises funding for ${name(at + 5000)} robots`, { hour: (at % 700) - 350 }),
  );
  for (const crowd of [[], others]) {
    expect(analysed([...Object.values(wire), ...crowd]).eventOf(wire.round)).toEqual([wire.round, wire.roundAgain]);
  }
});
