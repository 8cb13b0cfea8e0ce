// wire://story/{id}: one story.

import type { StoryResource } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { requireStory } from "../shared/lookup.ts";

export const storyResource: StoryResource<Context> = {
  async read({ id }, context) {
    const wire = await context.wire();
    return { ...(await requireStory(wire, id)), wire: wire.state };
  },

  async list(context) {
    const stories = (await (await context.wireIfLoaded())?.today())?.wire.stories ?? [];
    return stories.map((story) => ({ args: { id: story.chatbotnews_id }, title: story.headline }));
  },
};
