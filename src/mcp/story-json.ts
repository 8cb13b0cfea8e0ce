import type { ListedStory } from "../../generated/schemas.ts";
import { isRecord } from "../lib/text/text.ts";

interface StoryJson {
  readonly characters: number;
  /** With a comma in front. */
  readonly bytes: Uint8Array;
}

const encoder = new TextEncoder();
const known = new WeakMap<ListedStory, StoryJson>();

export function isStory(value: unknown): value is ListedStory {
  return isRecord(value) && typeof value.chatbotnews_id === "string" && isRecord(value.citation_objects);
}

/** A snapshot's stories never change and are most of every list, so each is serialised once. */
export function jsonOf(story: ListedStory): StoryJson {
  let json = known.get(story);
  if (!json) {
    const text = JSON.stringify(story);
    json = { characters: text.length, bytes: encoder.encode(`,${text}`) };
    known.set(story, json);
  }
  return json;
}
