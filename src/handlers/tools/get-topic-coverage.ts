import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetTopicCoverageTool } from "../../../generated/handlers.ts";
import { getWireWarning } from "../../domain/wire.ts";
import { loadStories } from "../../storage/index/query/stories.ts";
import type { Context } from "../context.ts";
import { formatCitedReport, formatPage, formatResult, formatStory } from "../shared/story-text.ts";
import { buildTopicCoverage } from "../shared/topic-coverage.ts";

export const getTopicCoverage: GetTopicCoverageTool<Context> = {
  async run({ topic, since, until }, context) {
    const wire = await context.wire();
    const { coverage, storyKeys } = await buildTopicCoverage(wire, topic, { since, until });
    return { ...coverage, stories: { keys: storyKeys, load: (keys) => loadStories(wire.index, keys) } };
  },

  text(page) {
    const { label } = enums.Topic[page.topic];
    const whenEmpty = `No stories are on ${label}. Try an earlier since, or ${toolNames.searchWire}.`;
    const days = page.daily_counts.filter(({ count }) => count > 0).map(({ date, count }) => `${date}: ${count}`);
    return formatResult(
      page.wire,
      page.summary.slice(getWireWarning(page.wire)?.length).trimStart(),
      page.total > 0 && `Stories by day (other days have none): ${days.join(", ")}.`,
      page.total > 0 && ["Leading events", ...page.leading_events.map(formatCitedReport)].join("\n"),
      ...formatPage(page, `stories on ${label}, newest first`, page.stories.map(formatStory), whenEmpty),
    );
  },
};
