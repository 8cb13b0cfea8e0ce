import type { SearchWireTool } from "../../../generated/handlers.ts";
import { pluralize, quote } from "../../lib/text/text.ts";
import { searchStories } from "../../storage/index/query/search.ts";
import { loadStories } from "../../storage/index/query/stories.ts";
import type { Context } from "../context.ts";
import { resolvePeriod } from "../shared/period.ts";
import { formatPage, formatResult, formatStory } from "../shared/story-text.ts";

export const searchWire: SearchWireTool<Context> = {
  async run({ query, category, source, since, until }, context) {
    const wire = await context.wire();
    const { filter, fields } = resolvePeriod(wire, { since, until }, { readsEarlier: true });
    const { keys, earlierCount } = await searchStories(wire.index, query, { ...filter, category, publisher: source });
    return {
      stories: { keys, load: (page) => loadStories(wire.index, page) },
      earlier_matches: earlierCount,
      ...fields,
    };
  },

  text(page, { query, category, source, since, until }) {
    const filters = Object.entries({ category, source, since, until }).filter(([, value]) => value);
    const asked = quote(query) + filters.map(([name, value]) => `, ${name} ${value}`).join("");
    const earlier =
      page.earlier_matches > 0 &&
      `${pluralize(page.earlier_matches, "earlier story")} ${page.earlier_matches === 1 ? "matches" : "match"}, from before this period. To reach ${page.earlier_matches === 1 ? "it" : "them"}, repeat the call with an earlier since, such as "2000-01-01" for the whole archive.`;
    const advice = earlier
      ? ""
      : filters.length
        ? "Try it without a filter, or with other words."
        : "Try other or fewer words.";
    const items = page.stories.map(formatStory);
    return formatResult(
      page.wire,
      ...formatPage(
        page,
        `stories for ${asked}, best first`,
        items,
        `No stories ${earlier ? "in this period " : ""}match ${asked}. ${advice}`.trim(),
      ),
      earlier,
    );
  },
};
