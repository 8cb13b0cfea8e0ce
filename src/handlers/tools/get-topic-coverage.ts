import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetTopicCoverageTool } from "../../../generated/handlers.ts";
import { warningOf } from "../../wire/wire.ts";
import type { Context } from "../context.ts";
import { citedReportLines, pageText, storyText, wireText } from "../story-text.ts";
import { coverageOf } from "../topic-coverage.ts";

export const getTopicCoverage: GetTopicCoverageTool<Context> = {
  async run({ topic, since }, context) {
    return (await coverageOf(await context.wire(), topic, since)).coverage;
  },

  text(page, { since }) {
    const { label } = enums.Topic[page.topic];
    const whenEmpty = `No stories are on ${label}. Try ${since ? "an earlier since, or " : ""}${toolNames.searchWire}.`;
    const days = page.daily_counts.filter(({ count }) => count > 0).map(({ date, count }) => `${date}: ${count}`);
    return wireText(
      page.wire,
      page.summary.slice(warningOf(page.wire)?.length).trimStart(),
      page.total > 0 && `Stories by day (other days have none): ${days.join(", ")}.`,
      page.total > 0 && ["Leading events", ...page.leading_events.map(citedReportLines)].join("\n"),
      ...pageText(page, `stories on ${label}, newest first`, page.stories.map(storyText), whenEmpty),
    );
  },
};
