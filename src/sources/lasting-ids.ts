import type { Story } from "../../generated/schemas.ts";
import { isSameArticle, withOwnId } from "../wire/story-ids.ts";
import type { Wire } from "../wire/wire.ts";
import type { Archive } from "./archive.ts";

/** The wire with a new id for each story whose id the archive already gives to another article. */
export async function withLastingIds(wire: Wire, archive: Archive): Promise<Wire> {
  await archive.hold(wire.date);
  const stories = new Map<string, Story>();
  for (const story of wire.stories) {
    const id = story.chatbotnews_id;
    // An id with a date in it cannot have been used long ago, which spares reading the whole archive.
    const holder = archive.heldStory(id) ?? (/20\d\d-?[01]\d-?[0-3]\d/.test(id) ? undefined : await archive.story(id));
    const lasting = holder && !isSameArticle(holder, story) ? withOwnId(story) : story;
    stories.set(lasting.chatbotnews_id, lasting);
  }
  return { ...wire, stories: [...stories.values()] };
}
