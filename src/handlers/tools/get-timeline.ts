import { toolNames } from "../../../generated/catalogue.ts";
import { getTimelineTool } from "../../../generated/definitions.ts";
import type { GetTimelineTool } from "../../../generated/handlers.ts";
import type { GetTimelineOutput } from "../../../generated/schemas.ts";
import { hasSummary, type RankedEvent, toReport } from "../../domain/events.ts";
import { compareText, pluralize, quote } from "../../lib/text/text.ts";
import { type EventSummary, loadEvents } from "../../storage/index/query/events.ts";
import { findKey } from "../../storage/index/query/stories.ts";
import { followQuery, followStory } from "../../storage/index/query/timeline.ts";
import type { Context, ServedWire } from "../context.ts";
import { ArgumentError } from "../errors.ts";
import { requireStory } from "../shared/lookup.ts";
import { addNotices, describePeriod, resolvePeriod, type TimeRange } from "../shared/period.ts";
import { describeEventSearch, runSearch } from "../shared/search.ts";
import { formatCitedReport, formatPage, formatResult } from "../shared/story-text.ts";
import { truncateReports } from "../shared/truncate-list.ts";

/** Words that ask for a timeline, or name its kind, and that its stories seldom use. */
const TIMELINE_WORDS =
  /"[^"]*"|(?<![\w-])(?:timeline|chronology|history|saga|dispute|feud|controversy|situation|affair|developments?|(?:unfold|evolv|develop|play)(?:ed|e)?(?: out)?(?=\W*$))\b/gi;

const DEFAULT_LIMIT = Number(getTimelineTool.definition.inputSchema.properties.limit?.default);

export const getTimeline: GetTimelineTool<Context> = {
  async run({ query, story_id, since, until, limit }, context) {
    if (!query && !story_id) throw new ArgumentError("Send a query or a story_id: one of the two is needed.");
    const wire = await context.wire();
    const { filter, fields } = since || until ? resolvePeriod(wire, { since, until }) : describePeriod(wire, {});
    const { found, notices } = await (query
      ? findByQuery(wire, query, filter)
      : findByStory(wire, story_id ?? "", filter));

    const loaded = await loadEvents(
      wire.index,
      found.slice(0, limit).map(({ leadKey }) => leadKey),
    );
    const entries = loaded.map((event) => toEntry(event, since));
    const events = truncateReports(entries, limit > DEFAULT_LIMIT).sort((a, b) =>
      compareText(a.report.published_at, b.report.published_at),
    );
    const cut =
      events.length < found.length
        ? `PARTIAL: cut to the ${events.length} most widely covered of ${found.length} developments. For the others, raise limit or narrow since and until.`
        : undefined;
    return { ...(query && { query }), total: found.length, events, ...addNotices(fields, [...notices, cut]) };
  },

  text(page, { query, story_id }) {
    const subject = query ? quote(query) : `story ${quote(story_id)}`;
    const entries = page.events.map(
      ({ date, cross_source_count, report }) =>
        `${date}, ${pluralize(cross_source_count, "publication")}\n${formatCitedReport(report)}`,
    );
    const whenEmpty = `No developments on ${subject}. Try the names alone, a wider period, or ${toolNames.searchWire} for looser matches.`;
    return formatResult(page.wire, ...formatPage(page, `developments on ${subject}, oldest first`, entries, whenEmpty));
  },
};

/** A development is dated by its first report in the period, and cited by a report of that day. */
function toEntry({ lead, stories, breadth }: RankedEvent, since = ""): GetTimelineOutput["events"][number] {
  const inPeriod = stories.filter((story) => story.published_at >= since && story.published_at <= lead.published_at);
  const date = (inPeriod[0] ?? lead).published_at.slice(0, 10);
  const thatDay = inPeriod.filter((story) => story.published_at.startsWith(date));
  const story = lead.published_at.startsWith(date) ? lead : (thatDay.find(hasSummary) ?? thatDay[0] ?? lead);
  return { date, cross_source_count: breadth.cross_source_count, report: toReport(story) };
}

interface Found {
  /** Most widely covered first. */
  readonly found: readonly EventSummary[];
  readonly notices: readonly string[];
}

async function findByQuery(wire: ServedWire, query: string, filter: TimeRange): Promise<Found> {
  const subject = query.replace(TIMELINE_WORDS, (match) => (match.startsWith('"') ? match : "")).trim();
  const result = await runSearch(wire, subject || query, filter);
  return {
    found: result.isGeneral ? [] : await followQuery(wire.index, result),
    notices: describeEventSearch(query, result),
  };
}

async function findByStory(wire: ServedWire, id: string, filter: TimeRange): Promise<Found> {
  const key = await findKey(wire.index, await requireStory(wire, id));
  if (key === undefined) return { found: [], notices: ["That story is not indexed yet. Try again in a minute."] };
  return { found: await followStory(wire.index, key, filter), notices: [] };
}
