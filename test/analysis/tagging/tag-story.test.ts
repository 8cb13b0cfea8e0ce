import { expect, test } from "vitest";
import { isAboutAi, tagStory } from "../../../src/analysis/tagging/tag-story.ts";

test.each([
  ["Quillon raises $40M Series A for its AI agents", "TechCrunch", "funding", ["agents", "funding"]],
  ["Mistral releases a small coding model", "The Verge", "launches", ["mistral"]],
  ["Why Gemini keeps forgetting your name", "Wired", "analysis", ["google"]],
  ["AI agents can pay for groceries in Spain", "Axios", "agents", ["agents"]],
  ["Senate passes an AI safety bill", "Reuters", "industry", ["regulation"]],
  ["Harbor Press sues Anthropic", "Reuters", "industry", ["anthropic"]],
  ["Introducing study groups", "OpenAI Blog", "launches", ["openai"]],
  ["Former OpenAI researcher joins a ChatGPT-like startup", "Reuters", "industry", []],
  ["Quillon raises its forecast on metal demand", "Reuters", "industry", []],
  ["[Sample] How Nvidia’s chips are cooled", "Wired", "analysis", ["nvidia"]],
])("tags %j", (headline, publisher, category, topics) => {
  expect(tagStory({ headline, summary: headline, publisher })).toEqual({ category, topics });
});

test("a company in the summary is a topic only when it is the subject", () => {
  const getTopics = (summary: string) => tagStory({ headline: "A quiet week", summary, publisher: "Wired" }).topics;
  expect(getTopics("Microsoft has closed its lab.")).toEqual(["microsoft"]);
  expect(getTopics("The lab once sold a patent to Microsoft.")).toEqual([]);
});

test.each([
  ["An A.I. tutor comes to Lisbon", true],
  ["Chatbots’ bad advice", true],
  ["Machine-learning forecasts beat the almanac", true],
  ["Thai airline said to raise fares", false],
  ["Gemini capsule goes on show", false],
  ["", false],
])("%j is about AI: %s", (text, expected) => expect(isAboutAi(text)).toBe(expected));
