import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetCategoryTool } from "../../../generated/handlers.ts";
import { listKeys, loadStories } from "../../storage/index/query/stories.ts";
import type { Context } from "../context.ts";
import { resolvePeriod } from "../shared/period.ts";
import { formatPage, formatResult, formatStory } from "../shared/story-text.ts";

export const getCategory: GetCategoryTool<Context> = {
  async run({ category, since, until }, context) {
    const wire = await context.wire();
    const { filter, fields } = resolvePeriod(wire, { since, until });
    const keys = (await listKeys(wire.index, { ...filter, category })).reverse();
    return { category, stories: { keys, load: (page) => loadStories(wire.index, page) }, ...fields };
  },

  text(page) {
    const { label } = enums.Category[page.category];
    const whenEmpty = `No stories are in ${label}. Try an earlier since, another category, or ${toolNames.getTopEvents}.`;
    return formatResult(
      page.wire,
      ...formatPage(page, `stories in ${label}, newest first`, page.stories.map(formatStory), whenEmpty),
    );
  },
};
