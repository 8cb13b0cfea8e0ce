import type { TodayCategoryResource } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";

export const todayCategoryResource: TodayCategoryResource<Context> = {
  async read({ category }, context) {
    const { today, state } = await context.wire();
    const stories = today.wire.stories.filter((story) => story.category === category);
    return { wire: state, category, total: stories.length, stories };
  },
};
