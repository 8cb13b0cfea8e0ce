import type { SearchWireTool } from "../../../generated/handlers.ts";
import { quote } from "../../lib/text/text.ts";
import type { Context } from "../context.ts";
import { ArgumentError } from "../errors.ts";
import { formatPage, formatResult, formatStory } from "../shared/story-text.ts";

export const searchWire: SearchWireTool<Context> = {
  async run({ query, category, source, since, until }, context) {
    if (since && until && since > until) {
      throw new ArgumentError(`since (${since}) is later than until (${until}). Swap them, or leave one out.`);
    }
    const wire = await context.wire();
    const window = await wire.window();
    const found = window.analysis.search(
      query,
      (story) =>
        (!category || story.category === category) &&
        (!source || story.original_publisher === source) &&
        (!since || story.published_at >= since) &&
        (!until || story.published_at <= until),
    );
    return { stories: found.map(window.toListed), wire: wire.state };
  },

  text(page, { query, category, source, since, until }) {
    const filters = Object.entries({ category, source, since, until }).filter(([, value]) => value);
    const asked = quote(query) + filters.map(([name, value]) => `, ${name} ${value}`).join("");
    const advice = filters.length ? "Try it without a filter, or with other words." : "Try other or fewer words.";
    const items = page.stories.map(formatStory);
    return formatResult(
      page.wire,
      ...formatPage(page, `stories for ${asked}, best first`, items, `No stories match ${asked}. ${advice}`),
    );
  },
};
