import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetCategoryTool } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { formatPage, formatResult, formatStory } from "../shared/story-text.ts";

export const getCategory: GetCategoryTool<Context> = {
  async run({ category }, context) {
    const wire = await context.wire();
    const { stories, toListed } = await wire.window();
    return {
      category,
      stories: stories.filter((story) => story.category === category).map(toListed),
      wire: wire.state,
    };
  },

  text(page) {
    const { label } = enums.Category[page.category];
    const whenEmpty = `No stories are in ${label}. Try another category, or ${toolNames.getTopEvents}.`;
    return formatResult(
      page.wire,
      ...formatPage(page, `stories in ${label}, newest first`, page.stories.map(formatStory), whenEmpty),
    );
  },
};
