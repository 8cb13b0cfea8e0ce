// Invented stories for the tests of src/analysis.

import type { Story } from "../../generated/schemas.ts";
import { type Analysis, analyze } from "../../src/analysis/analyze.ts";
import { runSync } from "../../src/lib/time-slicing.ts";

interface Details {
  readonly summary?: string;
  readonly hour?: number;
}

let nextId = 0;

/** An invented story, published `hour` hours into one fixed day. */
export function createStory(
  publisher: string,
  headline: string,
  { summary = headline, hour = 0 }: Details = {},
): Story {
  const id = `invented-${nextId++}`;
  const url = `https://example.com/${id}`;
  return {
    chatbotnews_id: id,
    headline,
    category: "industry",
    topics: [],
    original_publisher: publisher,
    original_publisher_tier: 2,
    original_url: url,
    permalink: url,
    published_at: new Date(Date.UTC(2030, 0, 1, hour)).toISOString(),
    summary_short: headline,
    summary_medium: summary,
    citation_objects: {
      layered_ready: "",
      inline_ready: "",
      reference_ready: "",
      academic_story: "",
      markdown_link: "",
      bibtex: "",
    },
  };
}

export const analyzeSync = (stories: readonly Story[]): Analysis => runSync(analyze(stories));

export const STORIES = {
  funding: createStory("TechCrunch", "Quillon raises $1.5B to build warehouse robots", {
    summary: "The Series C values the company at $9 billion. Its two founders plan to hire 1,200 people.",
  }),
  fundingRewrite: createStory("Reuters", "Robotics startup Quillon lands $1.5 billion in funding", { hour: 2 }),
  model: createStory("The Verge", "OpenAI releases GPT-7.2 with a longer memory", { hour: 3 }),
  oldModel: createStory("Wired", "Teachers still prefer GPT-6 for marking essays", { hour: 4 }),
  lawsuit: createStory("Bloomberg", "Harbor Press sues Anthropic over trade secrets", { hour: 5 }),
  dataCenter: createStory("Axios", "Norway pauses new data centers", {
    summary: "Regulators cite the strain on the grid, and a secret trade in permits.",
    hour: 6,
  }),
  chips: createStory("Fortune", "DeepSeek designs its own inference chips", { hour: 7 }),
};
