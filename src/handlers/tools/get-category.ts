import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetCategoryTool } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { pageText, storyText, wireText } from "../story-text.ts";

export const getCategory: GetCategoryTool<Context> = {
  async run({ category }, context) {
    const wire = await context.wire();
    const { stories, listed } = await wire.window();
    return { category, stories: stories.filter((story) => story.category === category).map(listed), wire: wire.state };
  },

  text(page) {
    const { label } = enums.Category[page.category];
    const whenEmpty = `No stories are in ${label}. Try another category, or ${toolNames.getTopEvents}.`;
    return wireText(
      page.wire,
      ...pageText(page, `stories in ${label}, newest first`, page.stories.map(storyText), whenEmpty),
    );
  },
};
