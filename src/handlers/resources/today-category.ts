// wire://today/{category}: today's stories of one category.

import type { TodayCategoryResource } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";

export const todayCategoryResource: TodayCategoryResource<Context> = {
  async read({ category }, context) {
    const wire = await context.wire();
    const [today, state] = [await wire.today(), wire.state];
    const stories = today.wire.stories.filter((story) => story.category === category);
    return { wire: state, category, total: stories.length, stories };
  },
};
