import type { Story } from "../../../generated/schemas.ts";
import { createFieldReader } from "../../domain/fields.ts";
import { withDerivedId } from "../../domain/story.ts";
import type { Wire, Withheld } from "../../domain/wire.ts";
import { isRecord, quote } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { getStatedId, parseStory } from "./parse-story.ts";

type StoryList = Required<Pick<Wire, "stories" | "derivedIds" | "withheld">>;

/** Cleans a wire's stories and gives each an id that no other has. None may be dated after `latest`. */
export function* parseStoryList(entries: readonly unknown[], wireDate: string, latest: number): Steps<StoryList> {
  const withheld: Withheld[] = [];
  const stories = new Map<string, Story>();
  const derived = new Set<string>();
  const shared = new Set<string>();
  for (const [index, entry] of entries.entries()) {
    const read = parseStory(entry, wireDate);
    const story = "reason" in read ? read : admitted(read, stories, latest);
    if ("reason" in story) withheld.push({ ...story, detail: `story ${index + 1}: ${story.detail}` });
    else {
      stories.set(story.chatbotnews_id, story);
      if (isRecord(entry) && getStatedId(createFieldReader(entry)) !== story.chatbotnews_id)
        derived.add(story.chatbotnews_id);
      if (story !== read && !("reason" in read)) shared.add(read.chatbotnews_id);
    }
    yield;
  }

  // An id derived from a URL that several stories link to goes to none of them, or it would depend on their order.
  const derivedIds: string[] = [];
  const list = [...stories].map(([id, story]) => {
    const own = derived.has(id) && shared.has(id) ? withDerivedId(story) : story;
    if (derived.has(id)) derivedIds.push(own.chatbotnews_id);
    return own;
  });
  return { stories: list, derivedIds, withheld };
}

function admitted(story: Story, earlier: ReadonlyMap<string, Story>, latest: number): Story | Withheld {
  if (Date.parse(story.published_at) > latest) {
    return { reason: "broken", detail: `${quote(story.headline)} is dated ${story.published_at}, in the future` };
  }
  const holder = earlier.get(story.chatbotnews_id);
  if (!holder) return story;
  const renamed = withDerivedId(story);
  const repeats = holder.headline === story.headline && holder.original_publisher === story.original_publisher;
  if (!repeats && !earlier.has(renamed.chatbotnews_id)) return renamed;
  return { reason: "duplicate", detail: `${quote(story.headline)} is on the wire twice` };
}
