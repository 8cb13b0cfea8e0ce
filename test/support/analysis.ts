// Invented stories for the tests of src/analysis.

import type { Story } from "../../generated/schemas.ts";
import { matchHeadline } from "../../src/analysis/events/match-headline.ts";
import { splitQuery } from "../../src/analysis/search/operators.ts";
import { commit, openIndex } from "../../src/storage/index/index-reader.ts";
import { openMemoryDatabase } from "../../src/storage/index/libsql.ts";
import { findEvent, loadEvents, summarizeEvents } from "../../src/storage/index/query/events.ts";
import { retrieveCandidates } from "../../src/storage/index/query/headlines.ts";
import { searchStories } from "../../src/storage/index/query/search.ts";
import { listKeys, loadStories } from "../../src/storage/index/query/stories.ts";
import { planUpdate } from "../../src/storage/index/update/update-index.ts";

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

/** Indexes stories in memory. The queries return the very objects that were passed in. */
export async function indexStories(stories: readonly Story[]) {
  const database = await openMemoryDatabase();
  const empty = await openIndex(database, false);
  const document = { date: "2030-01-01", version: "1", error: null, wire: { date: "2030-01-01", stories } };
  const { statements, addedStoryCount, firstDate, lastDate } = await planUpdate(empty, [document], [], []);
  const summary = { storyCount: addedStoryCount, firstDate, lastDate, unreadableDates: [], progress: null };
  const index = await commit(database, empty, statements, summary);

  const byId = new Map(stories.map((story) => [story.chatbotnews_id, story]));
  const toOriginal = (story) => byId.get(story?.chatbotnews_id);
  const retrieve = (headline) => retrieveCandidates(index, headline, {});
  return {
    index,
    retrieve,
    search: async (query, filter = {}) =>
      (await loadStories(index, (await searchStories(index, splitQuery(query), filter)).keys)).map(toOriginal),
    matchHeadline: async (headline) => toOriginal(matchHeadline(await retrieve(headline))?.story),
    getEvent: async (story) => (await findEvent(index, story)).map(toOriginal),
    listEvents: async () => {
      const keys = (await summarizeEvents(index, await listKeys(index, {}))).map(({ leadKey }) => leadKey);
      return (await loadEvents(index, keys)).map((event) => event.stories.map(toOriginal));
    },
  };
}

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
