import type { Story } from "../../generated/schemas.ts";
import { isSameArticle, withId, withOwnId } from "../wire/story-ids.ts";
import type { Wire } from "../wire/wire.ts";
import type { Archive } from "./archive.ts";

/** An id with a date in it cannot have been used long ago, which spares reading the whole archive. */
const DATED = /20\d\d-?[01]\d-?[0-3]\d/;

/**
 * The wire with ids that agree with the archive: an article that we gave an id keeps it, even if its date has moved,
 * and a story whose id already means another article gets a new one.
 */
export async function withLastingIds(wire: Wire, archive: Archive): Promise<Wire> {
  await archive.hold(wire.date);
  const derived = new Set(wire.derivedIds);

  async function settled(story: Story): Promise<Story> {
    const id = story.chatbotnews_id;
    const known = derived.has(id) && archive.heldArticle(story)?.chatbotnews_id;
    if (known) return known === id ? story : withId(story, known);
    const holder = archive.heldStory(id) ?? (DATED.test(id) ? undefined : await archive.story(id));
    return holder && !isSameArticle(holder, story) ? withOwnId(story) : story;
  }

  const stories = new Map<string, Story>();
  for (const story of wire.stories) {
    const lasting = await settled(story);
    stories.set(lasting.chatbotnews_id, lasting);
  }
  return { ...wire, stories: [...stories.values()] };
}
