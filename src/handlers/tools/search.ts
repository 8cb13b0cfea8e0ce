import { searchTool } from "../../../generated/definitions.ts";
import type { SearchTool } from "../../../generated/handlers.ts";
import { loadStories } from "../../storage/index/query/stories.ts";
import type { Context } from "../context.ts";
import { describePeriod } from "../shared/period.ts";
import { runSearch } from "../shared/search.ts";
import { truncateList } from "../shared/truncate-list.ts";

const MAX_RESULTS = Number(searchTool.definition.outputSchema.properties.results?.maxItems);

export const search: SearchTool<Context> = {
  async run({ query }, context) {
    const wire = await context.wire();
    const { keys } = await runSearch(wire, query, {});
    const found = await loadStories(wire.index, keys.slice(0, MAX_RESULTS));
    const results = found.map((story) => ({
      id: story.chatbotnews_id,
      title: story.headline,
      url: story.original_url,
    }));
    return { results: truncateList(results, 0.45), ...describePeriod(wire, {}).fields };
  },

  // Deep research reads the text block as JSON.
  text: (output) => JSON.stringify(output),
};
