// Counts the stories of candidate subjects in two periods. src/analysis/events/trending.ts chooses among them.

import {
  type Headline,
  listSubjects,
  type Subject,
  type SubjectCoverage,
  scoreRise,
  selectSubjects,
} from "../../../analysis/events/trending.ts";
import { toPhraseText } from "../../../analysis/search/parse-query.ts";
import { isName } from "../../../analysis/search/spelling.ts";
import { Zone } from "../../../analysis/text/features.ts";
import { appendTo, topK } from "../../../lib/arrays.ts";
import { runInSlices } from "../../../lib/time-slicing.ts";
import { toTermToken } from "../fts.ts";
import type { IndexReader } from "../index-reader.ts";
import { type KeyRange, toKeyRange } from "../keys.ts";
import { summarizeEvents } from "./events.ts";
import { listKeys } from "./stories.ts";
import { createDictionary } from "./terms.ts";

export interface TrendingSubject extends SubjectCoverage {
  /** A story with the subject in its headline, from the event that has most of those. */
  readonly leadKey: number;
}

export interface TrendPeriods {
  readonly previousSince: string;
  readonly since: string;
  readonly until: string;
}

type StoryRow = [key: number, event: number, publisher: string, hasSummary: number, isInHeadline: number];

// These bound the work, however long the period is.
const MAX_HEADLINES = 2000;
const MAX_COUNTED_SUBJECTS = 400;
const MAX_RISING_SUBJECTS = 120;

/** The stories that have a subject's terms and, if it has several words, has them in a row. `value` is one subject. */
const SUBJECT_STORIES = `FROM postings CROSS JOIN listings ON listings.key = postings.rowid
  WHERE postings MATCH value->>0 AND postings.rowid BETWEEN CAST(?2 AS INTEGER) AND CAST(?3 AS INTEGER)
  AND (value->>1 IS NULL OR instr((SELECT phrase_text FROM stories WHERE id = listings.id), value->>1))`;

/** The subjects that have risen, most surprising first. Undefined if the period before has no stories to compare with. */
export async function findTrending(
  index: IndexReader,
  { previousSince, since, until }: TrendPeriods,
): Promise<TrendingSubject[] | undefined> {
  const current = toKeyRange(since, until);
  const previous: KeyRange = [toKeyRange(previousSince)[0], current[0] - 1];
  const both = await listKeys(index, { since: previousSince, until });
  const keys = both.filter((key) => key >= current[0]);
  if (keys.length === both.length) return undefined;
  const volumeRatio = keys.length / (both.length - keys.length);

  const listed = (await runInSlices(listSubjects(await readHeadlines(index, keys)))).slice(0, MAX_COUNTED_SUBJECTS);
  // A headline in title case gives an ordinary word a capital too. The archive's other stories tell them apart.
  const { words } = await createDictionary(index).lookUp(
    [],
    listed.map(({ name }) => name.toLowerCase()),
  );
  const subjects = listed.filter(({ name }) => !words.has(name.toLowerCase()) || isName(words.get(name.toLowerCase())));
  const [counts, previousCounts] = await index.read<[number[], number[]]>(
    ...[current, previous].map((range) => ({
      sql: `SELECT json_group_array((SELECT count(*) ${SUBJECT_STORIES})) FROM json_each(?1)`,
      params: [toParameter(subjects), ...range],
    })),
  );
  const counted = subjects.map((subject, position) => ({
    ...subject,
    count: counts[position] ?? 0,
    previousCount: previousCounts[position] ?? 0,
  }));
  const rising = topK(counted, (subject) => scoreRise(subject, volumeRatio), MAX_RISING_SUBJECTS);
  const [stories] = await index.read<[StoryRow[][]]>({
    sql: `SELECT json_group_array(json((SELECT json_group_array(json_array(listings.key, event, publisher, has_summary,
        EXISTS (SELECT 1 FROM postings AS headlines WHERE headlines.postings MATCH value->>2 AND headlines.rowid = listings.key)))
      ${SUBJECT_STORIES}))) FROM json_each(?1)`,
    params: [toParameter(rising), ...current],
  });
  const covered = rising.map((subject, position) => ({ ...subject, ...describeCoverage(stories[position] ?? []) }));
  return selectSubjects(covered, volumeRatio);
}

/** In a long period, only the headlines of the most widely covered events. */
async function readHeadlines(index: IndexReader, keys: readonly number[]): Promise<Headline[]> {
  const ranked =
    keys.length <= MAX_HEADLINES ? keys : (await summarizeEvents(index, keys)).flatMap((event) => event.matchingKeys);
  const [headlines] = await index.read<[Headline[]]>({
    sql: `SELECT json_group_array(json_object('text', facts->>'headline', 'publisher', publisher))
      FROM listings CROSS JOIN stories USING (id) WHERE key IN (SELECT value FROM json_each(?))`,
    params: [JSON.stringify(ranked.slice(0, MAX_HEADLINES))],
  });
  return headlines;
}

function toParameter(subjects: readonly Subject[]): string {
  return JSON.stringify(
    subjects.map(({ name, terms }) => [
      terms.map((term) => toTermToken(term)).join(" AND "),
      terms.length > 1 ? toPhraseText(name) : null,
      terms.map((term) => toTermToken(term, Zone.headline)).join(" AND "),
    ]),
  );
}

function describeCoverage(
  stories: readonly StoryRow[],
): Pick<TrendingSubject, "leadKey" | "publisherCount" | "storiesByEvent"> {
  const byEvent = new Map<number, StoryRow[]>();
  for (const story of stories) appendTo(byEvent, story[1], story);
  const countHeadlines = (rows: readonly StoryRow[]): number => rows.filter((row) => row[4]).length;
  const events = [...byEvent].sort(([a, left], [b, right]) => countHeadlines(right) - countHeadlines(left) || b - a);
  const [lead] = topK(events[0]?.[1] ?? [], ([, , , hasSummary, isInHeadline]) => 1 + hasSummary + 2 * isInHeadline, 1);
  return {
    leadKey: lead?.[0] ?? 0,
    publisherCount: new Set(stories.map(([, , publisher]) => publisher)).size,
    storiesByEvent: new Map(events.map(([event, rows]) => [event, rows.length])),
  };
}
