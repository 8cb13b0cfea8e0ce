// Reads the labelled news. It is publishers' text, so it lives beside the repository and not in it.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Category, Story, StoryFacts, Topic } from "../../generated/schemas.ts";
import { oldestFirst } from "../../src/domain/story.ts";
import { parseStory } from "../../src/ingest/parse/parse-story.ts";
import { DAY_MS } from "../../src/lib/dates/dates.ts";
import { NEWS_FOLDER } from "../score/run-scorer.ts";

interface StoryLabels {
  /** Each part of a period was labelled on its own. */
  readonly part: string;
  readonly category: Category;
  readonly topics: readonly Topic[];
}

interface LabelFile {
  readonly stories: Readonly<Record<string, StoryLabels>>;
  readonly events: Readonly<Record<string, readonly string[]>>;
  readonly storylines: readonly (readonly string[])[];
  readonly rewrites: Readonly<Record<string, string>>;
  readonly absent: readonly string[];
  readonly outside?: Readonly<Record<string, string>>;
}

/** Two related stories belong to one running story, such as a launch and a comment on it. */
export type Relationship = "same event" | "related" | "unrelated";

export interface Period {
  readonly name: string;
  /** Oldest first. */
  readonly stories: readonly Story[];
  /** Headlines by other editors, each with the id of a story about the same event if the wire has one. */
  readonly outsideHeadlines: readonly { readonly headline: string; readonly storyId?: string }[];
  /** The ids of the stories of each running story. */
  readonly storylines: readonly (readonly string[])[];
  getLabels(story: StoryFacts): StoryLabels;
  /** The ids of the stories of the same event, its own included. */
  getEvent(story: StoryFacts): readonly string[];
  relate(a: StoryFacts, b: StoryFacts): Relationship;
}

/** Stories of different parts that lie this close may be one event, which no label would show. */
const MAX_UNLABELLED_GAP_MS = 3 * DAY_MS;

export function readPeriod(name: string): Period {
  const labels: LabelFile = readJson(`${name}.labels.json`);
  const outside = labels.outside ?? readJson<Record<string, string>>("outside-headlines.json");
  const eventById = new Map(Object.values(labels.events).flatMap((event) => event.map((id) => [id, event] as const)));
  const storylinesById = new Map(
    labels.storylines.flat().map((id) => [id, labels.storylines.filter((line) => line.includes(id))]),
  );
  const getLabels = (story: StoryFacts): StoryLabels => labels.stories[story.chatbotnews_id] as StoryLabels;
  const getEvent = ({ chatbotnews_id: id }: StoryFacts): readonly string[] => eventById.get(id) ?? [id];
  return {
    name,
    stories: readdirSync(join(NEWS_FOLDER, name))
      .flatMap((file) => readStories(join(name, file)))
      .sort(oldestFirst),
    outsideHeadlines: [
      ...Object.entries(labels.rewrites).map(([key, storyId]) => ({ headline: outside[key] as string, storyId })),
      ...labels.absent.map((key) => ({ headline: outside[key] as string })),
    ],
    storylines: labels.storylines,
    getLabels,
    getEvent,
    relate: (a, b) => {
      const [idA, idB] = [a.chatbotnews_id, b.chatbotnews_id];
      if (getEvent(a).includes(idB)) return "same event";
      if (storylinesById.get(idA)?.some((line) => line.includes(idB))) return "related";
      const isUnlabelled =
        getLabels(a).part !== getLabels(b).part &&
        Math.abs(Date.parse(a.published_at) - Date.parse(b.published_at)) < MAX_UNLABELLED_GAP_MS;
      return isUnlabelled ? "related" : "unrelated";
    },
  };
}

function readStories(file: string): Story[] {
  const wire = readJson<{ wire_date: string; stories: object[] }>(file);
  return wire.stories.map((raw) => {
    const story = parseStory({ ...raw, category: undefined }, wire.wire_date);
    if ("reason" in story) throw new Error(`${file} has a story that cannot be read: ${story.detail}`);
    return story;
  });
}

function readJson<Value>(file: string): Value {
  return JSON.parse(readFileSync(join(NEWS_FOLDER, file), "utf8"));
}
