// Finds the story, day or event that an argument names.

import { toolNames } from "../../../generated/catalogue.ts";
import type { Story } from "../../../generated/schemas.ts";
import { groupEvents } from "../../analysis/events/cluster.ts";
import { type HeadlineCandidate, matchHeadline } from "../../analysis/events/match-headline.ts";
import { prependWarning } from "../../domain/editor-take.ts";
import { type PublishedWire, publishWire } from "../../domain/published-wire.ts";
import { withoutDuplicates } from "../../domain/wire.ts";
import { addDays, DAY_MS } from "../../lib/dates/dates.ts";
import { pluralize, quote } from "../../lib/text/text.ts";
import { runInSlices } from "../../lib/time-slicing.ts";
import { retrieveCandidates } from "../../storage/index/query/headlines.ts";
import { findStory } from "../../storage/index/query/stories.ts";
import type { ServedWire } from "../context.ts";
import { ArgumentError } from "../errors.ts";
import { getDefaultStart, hasStoriesBeforeDefaultPeriod, listGaps } from "./period.ts";

/** A story is archived under the day of its publication or one of the next few. */
const DAYS_TO_ARCHIVE = 3;

/** Finds a story by its id, in any letter case. Throws an `ArgumentError` if there is none. */
export async function requireStory(wire: ServedWire, id: string): Promise<Story> {
  const isBuilding = Boolean(wire.index.summary?.progress);
  const story = (await findStory(wire.index, id)) ?? (isBuilding ? await findUnindexedStory(wire, id) : undefined);
  if (story) return story;
  const advice = `Send a chatbotnews_id from the results of ${toolNames.searchWire} or ${toolNames.getTopEvents}.`;
  throw new ArgumentError([`No story has the id ${quote(id)}.`, ...listGaps(wire, {}), advice].join(" "));
}

/** Looks in the documents of the days that the id's own date points to. */
async function findUnindexedStory(wire: ServedWire, id: string): Promise<Story | undefined> {
  const date = /(20\d\d)-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\d|3[01])/.exec(id)?.slice(1).join("-");
  for (let days = 0; date && days < DAYS_TO_ARCHIVE; days++) {
    const stories = (await wire.day(addDays(date, days)))?.stories;
    const story = stories?.find(({ chatbotnews_id }) => chatbotnews_id.toLowerCase() === id.toLowerCase());
    if (story) return story;
  }
  return undefined;
}

/** Every story seen for a date, as it is published. */
export async function requirePublishedWire(wire: ServedWire, date: string): Promise<PublishedWire> {
  const day = await wire.day(date);
  if (day) return runInSlices(publishWire(withoutDuplicates(day), groupEvents));
  throw new ArgumentError(
    `There is no wire for ${date}. Send a date that has one: they run from ${wire.dates.at(-1)} to ${wire.dates[0]}, ` +
      `and the latest are ${wire.dates.slice(0, 5).join(", ")}.`,
  );
}

/** The Editor's Take of a date. An automatic one covers every story seen that day, not only those still on the wire. */
export async function loadEditorTake(wire: ServedWire, date: string): Promise<string> {
  const today = await wire.today();
  const { editorTake, stories } = today.wire;
  const isWhole = async (): Promise<boolean> => ((await wire.day(date))?.stories.length ?? 0) <= stories.length;
  const isCurrent = date === wire.state.date && (editorTake !== undefined || (await isWhole()));
  return prependWarning((isCurrent ? today : await requirePublishedWire(wire, date)).editorTake, wire.state);
}

/** Looks for the story that a headline is about in the default period, and then in the whole archive. */
export async function findByHeadline(wire: ServedWire, headline: string): Promise<HeadlineCandidate | undefined> {
  const recent = matchHeadline(await retrieveCandidates(wire.index, headline, { since: getDefaultStart(wire) }));
  if (recent || !hasStoriesBeforeDefaultPeriod(wire)) return recent;
  return matchHeadline(await retrieveCandidates(wire.index, headline, {}));
}

/** Warns of a match from before the default period. With no match, says what could not be searched. */
export function describeMatch(wire: ServedWire, story: Story | undefined): string[] {
  if (!story) return listGaps(wire, {});
  if (story.published_at >= getDefaultStart(wire)) return [];
  const date = story.published_at.slice(0, 10);
  const days = Math.round((Date.parse(wire.state.date) - Date.parse(date)) / DAY_MS);
  return [
    `OLD: the matching story is from ${date}, ${pluralize(days, "day")} before the current wire. Do not present it as recent news.`,
  ];
}
