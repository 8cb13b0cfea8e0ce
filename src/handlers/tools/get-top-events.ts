import { enums, toolNames } from "../../../generated/catalogue.ts";
import type { GetTopEventsTool } from "../../../generated/handlers.ts";
import type { EventSort, TopEvent } from "../../../generated/schemas.ts";
import { chooseEventAmount } from "../../analysis/events/deal-amount.ts";
import { type RankedEvent, toReport } from "../../domain/events.ts";
import { pluralize, quote } from "../../lib/text/text.ts";
import type { StoryFilter } from "../../storage/index/fts.ts";
import { type EventSummary, findMatchingEvents, loadEvents } from "../../storage/index/query/events.ts";
import type { Context, ServedWire } from "../context.ts";
import { type FoundEvents, findCurrentEvents } from "../shared/current-events.ts";
import { addNotices, describePeriod, getDefaultStart, resolvePeriod } from "../shared/period.ts";
import { describeEventSearch, runSearch } from "../shared/search.ts";
import { formatCitedReport, formatPage, formatResult, formatStoryLines } from "../shared/story-text.ts";
import { truncateList } from "../shared/truncate-list.ts";

/** Leaves room for several events on a page, however many reports one has. */
const OTHER_REPORTS_SHARE = 0.2;

export const getTopEvents: GetTopEventsTool<Context> = {
  async run({ query, since, until, topic, category, sort }, context) {
    const wire = await context.wire();
    const scope = { since, until, topic, category };
    const { events, filter, fields } = await (query
      ? searchEvents(wire, query, scope)
      : findCurrentEvents(wire, scope));
    const amounts = new Map(events.map((event) => [event.leadKey, chooseEventAmount(event.amounts)]));
    const load = async (keys: readonly number[]): Promise<TopEvent[]> =>
      (await loadEvents(wire.index, keys)).map((event, position) => ({
        ...toTopEvent(event),
        is_new: event.first.published_at >= (filter.since ?? ""),
        amount_usd: amounts.get(keys[position] as number) ?? null,
      }));
    const keys = sortEvents(events, sort, amounts).map(({ leadKey }) => leadKey);
    return {
      ...(query && { query }),
      ...(topic && { topic }),
      ...(category && { category }),
      sort,
      events: { keys, load },
      ...fields,
    };
  },

  text(page, { query, since, until, topic, category }) {
    const scope = [
      query && ` about ${quote(query)}`,
      topic && ` on ${enums.Topic[topic].label}`,
      category && ` in ${enums.Category[category].label}`,
      since ? ` since ${since}` : !until && !query && " on the current wire",
    ]
      .filter(Boolean)
      .join("");
    const advice = query
      ? `Try fewer words, or ${toolNames.searchWire} for looser matches.`
      : `Try an earlier since, such as "7d", or ${toolNames.searchWire}.`;
    const heading = `events${scope}, ${enums.EventSort[page.sort].label.toLowerCase()}`;
    return formatResult(
      page.wire,
      ...formatPage(page, heading, page.events.map(formatEvent), `No events${scope}. ${advice}`),
    );
  },
};

/** Without a period, searches the default one, and then the whole archive if that has nothing. */
async function searchEvents(wire: ServedWire, query: string, scope: StoryFilter): Promise<FoundEvents> {
  let period = resolvePeriod(wire, scope, { readsEarlier: true });
  let result = await runSearch(wire, query, { ...scope, ...period.filter });
  if (result.isGeneral) return findCurrentEvents(wire, { ...scope, excluded: result.filter.excluded });
  const isWidened = !scope.since && !scope.until && result.keys.length === 0 && result.earlierCount > 0;
  if (isWidened) [period, result] = [describePeriod(wire, {}), await runSearch(wire, query, scope)];
  const notices = [
    ...describeEventSearch(query, result),
    isWidened
      ? `OLD: nothing matches since ${getDefaultStart(wire).slice(0, 10)}, so these are from the whole archive. Do not present them as recent news.`
      : undefined,
    result.earlierCount > 0
      ? `Before this period, the archive has ${pluralize(result.earlierCount, "more matching story")}. An earlier since reaches them.`
      : undefined,
  ];
  return {
    ...period,
    fields: addNotices(period.fields, notices),
    events: await findMatchingEvents(wire.index, result),
  };
}

/** The sort is stable, so events of one amount, and those without any, stay in order of coverage. */
function sortEvents(
  events: readonly EventSummary[],
  sort: EventSort,
  amounts: ReadonlyMap<number, number | null>,
): readonly EventSummary[] {
  if (sort === "newest") return events.toSorted((a, b) => b.firstKey - a.firstKey);
  const getAmount = ({ leadKey }: EventSummary): number => amounts.get(leadKey) ?? -1;
  return sort === "amount" ? events.toSorted((a, b) => getAmount(b) - getAmount(a)) : events;
}

function toTopEvent({ lead, first, stories, breadth }: RankedEvent): Omit<TopEvent, "is_new" | "amount_usd"> {
  const others = stories.filter((story) => story.chatbotnews_id !== lead.chatbotnews_id);
  return {
    lead_story: { ...lead, cross_source_count: breadth.cross_source_count },
    ...breadth,
    first_publisher: first.original_publisher,
    first_published_at: first.published_at,
    other_reports: truncateList(others.map(toReport), OTHER_REPORTS_SHARE),
  };
}

function formatEvent(event: TopEvent): string {
  const breadth = `${pluralize(event.cross_source_count, "publication")} (consensus score ${event.consensus_score})`;
  const shown = new Set([event.lead_story, ...event.other_reports].map((report) => report.original_publisher));
  const cut = shown.size < event.cross_source_count ? ` (not all; ${toolNames.getConsensus} lists more)` : "";
  return [
    `Event covered by ${breadth}, first by ${event.first_publisher} at ${event.first_published_at}` +
      (event.is_new ? " (new in this period)" : " (not new: first reported before this period)"),
    ...(event.amount_usd === null ? [] : [`Deal size: US$${event.amount_usd.toLocaleString("en-US")}`]),
    ...formatStoryLines({ ...event.lead_story, cross_source_count: undefined }),
    ...(event.other_reports.length ? [`Other reports${cut}:`, ...event.other_reports.map(formatCitedReport)] : []),
  ].join("\n");
}
