import type { Story } from "../../generated/schemas.ts";
import { isSameArticle, withDerivedId, withId } from "../domain/story.ts";
import type { Wire } from "../domain/wire.ts";
import type { Archive } from "../storage/archive/archive.ts";

/** An id with a date in it cannot have been used long ago, which spares reading the whole archive. */
const DATED = /20\d\d-?[01]\d-?[0-3]\d/;

/**
 * The wire with ids that agree with the archive: an article that we gave an id keeps it, even if its date has moved,
 * and a story whose id already means another article gets a new one.
 */
export async function assignStableIds(wire: Wire, archive: Archive): Promise<Wire> {
  await archive.load(wire.date);
  const derived = new Set(wire.derivedIds);

  async function resolveId(story: Story): Promise<Story> {
    const id = story.chatbotnews_id;
    const known = derived.has(id) && archive.findLoadedArticle(story)?.chatbotnews_id;
    if (known) return known === id ? story : withId(story, known);
    const existing = archive.findLoadedStory(id) ?? (DATED.test(id) ? undefined : await archive.story(id));
    return existing && !isSameArticle(existing, story) ? withDerivedId(story) : story;
  }

  const stories = new Map<string, Story>();
  for (const story of wire.stories) {
    const stable = await resolveId(story);
    stories.set(stable.chatbotnews_id, stable);
  }
  return { ...wire, stories: [...stories.values()] };
}
