import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { SearchWireTool } from "../../../generated/handlers.ts";
import { pluralize, quote } from "../../lib/text/text.ts";
import { loadStories } from "../../storage/index/query/stories.ts";
import type { Context } from "../context.ts";
import { getCoverageNotice } from "../shared/coverage.ts";
import { addNotices, resolvePeriod } from "../shared/period.ts";
import { describeSearch, runSearch } from "../shared/search.ts";
import { formatPage, formatResult, formatStory } from "../shared/story-text.ts";

export const searchWire: SearchWireTool<Context> = {
  async run({ query, category, source, since, until, sort }, context) {
    const wire = await context.wire();
    const { filter, fields } = resolvePeriod(wire, { since, until }, { readsEarlier: true });
    const result = await runSearch(wire, query, { ...filter, category, publisher: source });
    const direction = sort === "newest" ? -1 : 1;
    const keys = sort === "relevance" ? result.keys : result.keys.toSorted((a, b) => direction * (a - b));
    return {
      stories: { keys, load: (page) => loadStories(wire.index, page) },
      earlier_matches: result.earlierCount,
      ...addNotices(fields, [...describeSearch(query, result), await getCoverageNotice(wire, source)]),
    };
  },

  text(page, { query, category, source, since, until, sort }) {
    const order = enums.StorySort[sort === "relevance" && query === "*" ? "newest" : sort].label.toLowerCase();
    const filters = Object.entries({ category, source, since, until }).filter(([, value]) => value);
    const asked = quote(query) + filters.map(([name, value]) => `, ${name} ${value}`).join("");
    const earlier =
      page.earlier_matches > 0 &&
      `${pluralize(page.earlier_matches, "earlier story")} ${page.earlier_matches === 1 ? "matches" : "match"}, from before this period. To reach ${page.earlier_matches === 1 ? "it" : "them"}, repeat the call with an earlier since, such as "2000-01-01" for the whole archive.`;
    const advice = earlier
      ? ""
      : filters.length
        ? "Try it without a filter, or with other words."
        : `Try other or fewer words, or ${toolNames.getTopEvents} for what the wire has.`;
    const items = page.stories.map(formatStory);
    return formatResult(
      page.wire,
      ...formatPage(
        page,
        `stories for ${asked}, ${order}`,
        items,
        `No stories ${earlier ? "in this period " : ""}match ${asked}. ${advice}`.trim(),
      ),
      earlier,
    );
  },
};
