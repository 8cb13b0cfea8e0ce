import { toolNames } from "../../../generated/catalogue.ts";
import { getTrendingTool } from "../../../generated/definitions.ts";
import type { GetTrendingTool } from "../../../generated/handlers.ts";
import { MIN_PUBLISHERS } from "../../analysis/events/trending.ts";
import { toReport } from "../../domain/events.ts";
import { DAY_MS, formatDate, formatInstant } from "../../lib/dates/dates.ts";
import { pluralize } from "../../lib/text/text.ts";
import { loadStories } from "../../storage/index/query/stories.ts";
import { findTrending } from "../../storage/index/query/trending.ts";
import type { Context } from "../context.ts";
import {
  addNotices,
  describePeriod,
  formatPeriod,
  getHistoryStart,
  listGaps,
  resolvePeriod,
} from "../shared/period.ts";
import { formatCitedReport, formatResult } from "../shared/story-text.ts";
import { truncateReports } from "../shared/truncate-list.ts";

const DEFAULT_DAYS = 7;
const DEFAULT_LIMIT = Number(getTrendingTool.definition.inputSchema.properties.limit?.default);

export const getTrending: GetTrendingTool<Context> = {
  async run({ since, until, limit }, context) {
    const wire = await context.wire();
    const { generated_at: now } = wire.state;
    const last = until && until < now ? until : now;
    const end = Date.parse(last) + 1000;
    const historyStart = getHistoryStart(wire);
    // The longest period, in whole days, that has as long a period of history before it.
    const longestDays = Math.floor((end - Date.parse(historyStart)) / DAY_MS / 2);
    const days = longestDays > 0 ? Math.min(DEFAULT_DAYS, longestDays) : DEFAULT_DAYS;
    const start = since ? Date.parse(since) : end - days * DAY_MS;
    const previousStart = 2 * start - end;
    const { fields } = resolvePeriod(wire, { since: formatInstant(start), until });

    const hasHistory = start < end && previousStart >= Date.parse(historyStart);
    const found =
      hasHistory &&
      (await findTrending(wire.index, {
        previousSince: formatInstant(previousStart),
        since: formatInstant(start),
        until: last,
      }));
    if (!found) {
      const cause =
        start >= end
          ? `The wire was generated at ${now}, before this period.`
          : `Too little history to tell what has risen: that needs stories from an equal period before, and ${hasHistory ? "the archive has none" : `the archive starts on ${historyStart}`}.`;
      const retry =
        since && longestDays > 0 ? ` Leave since out, or send ${formatDate(end - (days - 1) * DAY_MS - 1000)}.` : "";
      return {
        subjects: [],
        ...addNotices(fields, [`${cause}${retry} ${toolNames.getTopEvents} gives the most widely covered events.`]),
      };
    }

    const chosen = found.slice(0, limit);
    const leads = await loadStories(
      wire.index,
      chosen.map(({ leadKey }) => leadKey),
    );
    const all = leads.map((lead, position) => {
      const { name, count, previousCount, publisherCount } = chosen[position] as (typeof chosen)[number];
      return { name, count, previous_count: previousCount, publication_count: publisherCount, report: toReport(lead) };
    });
    const subjects = truncateReports(all, limit > DEFAULT_LIMIT);
    const previous = { since: formatInstant(previousStart), until: formatInstant(start - 1000) };
    return {
      subjects,
      previous_period: describePeriod(wire, previous).fields.period,
      ...addNotices(fields, [
        ...listGaps(wire, previous),
        !since && days < DEFAULT_DAYS
          ? `Too little history to compare two weeks: the archive starts on ${historyStart}, so this compares two periods of ${pluralize(days, "day")}.`
          : undefined,
        subjects.length < found.length
          ? `These are the first ${subjects.length} of ${found.length} rising subjects. A higher limit gives more.`
          : undefined,
      ]),
    };
  },

  text({ subjects, period, previous_period: previous, notices = [], wire }) {
    const searched = `Period: ${period.from} to ${period.to}.`;
    if (!previous) return formatResult(wire, ...notices, searched);
    const heading = subjects.length
      ? `${pluralize(subjects.length, "subject")} rose against the period before (${formatPeriod(previous)}), the most surprising first. ${toolNames.getTimeline} with a name gives its story.`
      : `No subject rose across ${MIN_PUBLISHERS} or more publications against the period before (${formatPeriod(previous)}). Try an earlier since, or ${toolNames.getTopEvents}.`;
    const items = subjects.map(
      ({ name, count, previous_count, publication_count, report }) =>
        `${name}: ${pluralize(count, "story")} in ${pluralize(publication_count, "publication")}, up from ${previous_count}\n${formatCitedReport(report)}`,
    );
    return formatResult(wire, ...notices, `${heading} ${searched}`, ...items);
  },
};
