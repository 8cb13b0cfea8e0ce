import type { ListedStory, Story } from "../../generated/schemas.ts";
import type { Analysis } from "../analysis/analyze.ts";
import { analyze } from "../analysis/analyze.ts";
import { measureBreadth } from "../domain/events.ts";
import { newestFirst } from "../domain/story.ts";
import type { Wire } from "../domain/wire.ts";
import type { Steps } from "../lib/time-slicing.ts";

/** The stories of the last days, with their search index and events. */
export interface StoryWindow {
  /** The date of the oldest wire in it. */
  readonly firstDate: string;
  /** Newest first. */
  readonly stories: readonly Story[];
  readonly analysis: Analysis;
  story(id: string): Story | undefined;
  /** The story as lists show it, with the breadth of its event. */
  toListed(story: Story): ListedStory;
}

/** `wires` come newest first: a story that is on several is taken as the newest has it. */
export function* buildWindow(wires: readonly Wire[]): Steps<StoryWindow> {
  const byId = new Map<string, Story>();
  for (const wire of wires) {
    for (const story of wire.stories) if (!byId.has(story.chatbotnews_id)) byId.set(story.chatbotnews_id, story);
    yield;
  }
  const stories = [...byId.values()].sort(newestFirst);
  return createWindow(wires.at(-1)?.date ?? "", stories, yield* analyze(stories));
}

export function createWindow(firstDate: string, stories: readonly Story[], analysis: Analysis): StoryWindow {
  const byId = new Map(stories.map((story) => [story.chatbotnews_id, story]));
  const listings = new Map<Story, ListedStory>();
  const toListed = (story: Story): ListedStory => {
    let listing = listings.get(story);
    if (!listing) {
      listing = { ...story, cross_source_count: measureBreadth(analysis.getEvent(story)).cross_source_count };
      listings.set(story, listing);
    }
    return listing;
  };
  return { firstDate, stories, analysis, story: (id) => byId.get(id), toListed };
}
