// Works out the statements that bring the index in line with some day documents. Nothing is written here: the caller
// commits them as one transaction, so a kill at any moment leaves the index as it was before or after.

import type { Story, StoryFacts } from "../../../../generated/schemas.ts";
import { tagTopics } from "../../../analysis/tagging/topics.ts";
import type { Wire } from "../../../domain/wire.ts";
import { compareText } from "../../../lib/text/text.ts";
import { runInSlices, type Steps } from "../../../lib/time-slicing.ts";
import { type Statement, toBatches } from "../database.ts";
import type { IndexReader } from "../index-reader.ts";
import { packCitations, toStoryPhraseText } from "../story-row.ts";
import { type Regrouped, regroupDays, type StoryChanges } from "./regroup-days.ts";

/** What the index knows about a day document. */
export interface IndexedDocument {
  readonly version: string;
  readonly error: string | null;
}

/** A document to index. Without a wire it could not be read, and its stories stay as they are indexed. */
export interface DocumentChange extends IndexedDocument {
  readonly date: string;
  readonly wire?: Wire | undefined;
}

export interface IndexUpdate extends Regrouped {
  /** Documents that must be indexed again, because they hold a story that a later one has dropped. */
  readonly invalidatedDates: readonly string[];
}

interface StoredStory {
  readonly id: string;
  readonly lastDate: string;
  readonly firstDate: string;
  /** As JSON. */
  readonly facts: string;
  readonly citations: string;
}

type StoredRow = [id: string, lastDate: string, firstDate: string, facts: string, citations: string];

/** Keeps each result far below D1's limit for one value. */
const IDS_PER_QUERY = 100;

export async function readIndexedDocuments(index: IndexReader): Promise<Map<string, IndexedDocument>> {
  const [documents] = await index.read<[Record<string, IndexedDocument>]>({
    sql: "SELECT json_group_object(date, json_object('version', version, 'error', error)) FROM documents",
  });
  return new Map(Object.entries(documents));
}

export async function planUpdate(
  index: IndexReader,
  changed: readonly DocumentChange[],
  removedDates: readonly string[],
  indexedDates: readonly string[],
): Promise<IndexUpdate> {
  const wires = changed.flatMap(({ wire }) => wire ?? []).sort((left, right) => compareText(right.date, left.date));
  const stored = await readStoredStories(index, wires, removedDates);
  const { statements, changes, dropped } = await runInSlices(diffStories(stored, wires, removedDates));
  const invalidatedDates = indexedDates.filter(
    (date) =>
      !wires.some((wire) => wire.date === date) &&
      dropped.some(({ firstDate, lastDate }) => date >= firstDate && date < lastDate),
  );
  const regrouped = await regroupDays(index, changes);
  return {
    ...regrouped,
    invalidatedDates,
    statements: [
      ...toBatches(
        "INSERT OR REPLACE INTO documents SELECT value->>0, value->>1, value->>2 FROM json_each(?)",
        changed.map(({ date, version, error }) => [date, version, error]),
      ),
      ...toBatches(
        "UPDATE documents SET version = '' WHERE date IN (SELECT value FROM json_each(?))",
        invalidatedDates,
      ),
      ...toBatches("DELETE FROM documents WHERE date IN (SELECT value FROM json_each(?))", removedDates),
      ...statements,
      ...regrouped.statements,
    ],
  };
}

/** The indexed stories that are in these documents now, or were before. */
async function readStoredStories(
  index: IndexReader,
  wires: readonly Wire[],
  removedDates: readonly string[],
): Promise<Map<string, StoredStory>> {
  const found = await index.read<string[][]>(
    ...toBatches(
      "SELECT json_group_array(id) FROM stories WHERE id IN (SELECT value FROM json_each(?))",
      new Set(wires.flatMap(({ stories }) => stories.map((story) => story.chatbotnews_id))),
    ),
    ...toBatches("SELECT json_group_array(id) FROM stories WHERE last_date IN (SELECT value FROM json_each(?))", [
      ...wires.map(({ date }) => date),
      ...removedDates,
    ]),
  );
  const ids = [...new Set(found.flat())];
  const stored = new Map<string, StoredStory>();
  for (let start = 0; start < ids.length; start += IDS_PER_QUERY) {
    const [rows] = await index.read<[StoredRow[]]>({
      sql: `SELECT json_group_array(json_array(id, last_date, first_date, facts, citations)) FROM stories
        WHERE id IN (SELECT value FROM json_each(?))`,
      params: [JSON.stringify(ids.slice(start, start + IDS_PER_QUERY))],
    });
    for (const [id, lastDate, firstDate, facts, citations] of rows)
      stored.set(id, { id, lastDate, firstDate, facts, citations });
  }
  return stored;
}

/** `wires` are newest first: a story that is in several documents is taken as the newest has it. */
function* diffStories(
  stored: ReadonlyMap<string, StoredStory>,
  wires: readonly Wire[],
  removedDates: readonly string[],
): Steps<{ statements: Statement[]; changes: StoryChanges; dropped: StoredStory[] }> {
  const idsByDate = new Map(
    wires.map(({ date, stories }) => [date, new Set(stories.map((story) => story.chatbotnews_id))]),
  );
  for (const date of removedDates) idsByDate.set(date, new Set());
  const dropped = [...stored.values()].filter(({ id, lastDate }) => idsByDate.get(lastDate)?.has(id) === false);

  const wanted = new Map(stored);
  for (const { id } of dropped) wanted.delete(id);
  const taken = new Map<string, StoryFacts>();
  for (const { date, stories } of wires) {
    for (const story of stories) {
      const id = story.chatbotnews_id;
      const known = wanted.get(id);
      const firstDate = known && known.firstDate < date ? known.firstDate : date;
      if (known && known.lastDate > date) wanted.set(id, { ...known, firstDate });
      else {
        const facts = toIndexedFacts(story);
        taken.set(id, facts);
        wanted.set(id, {
          id,
          lastDate: date,
          firstDate,
          facts: JSON.stringify(facts),
          citations: packCitations(story),
        });
      }
      yield;
    }
  }

  const removed = dropped.filter(({ id }) => !wanted.has(id));
  const changes: StoryChanges = { before: removed.map(({ facts }) => JSON.parse(facts)), after: [] };
  const [replaced, updated]: [unknown[], unknown[]] = [[], []];
  for (const { id, lastDate, firstDate, facts, citations } of wanted.values()) {
    const [old, story] = [stored.get(id), taken.get(id)];
    if (story && old?.facts !== facts) {
      replaced.push([id, lastDate, firstDate, facts, toStoryPhraseText(story), citations]);
      changes.after.push(story);
      if (old) changes.before.push(JSON.parse(old.facts));
    } else if (old?.lastDate !== lastDate || old.firstDate !== firstDate || old.citations !== citations) {
      updated.push([id, lastDate, firstDate, citations]);
    }
    yield;
  }
  const statements = [
    ...toBatches(
      "DELETE FROM stories WHERE id IN (SELECT value FROM json_each(?))",
      removed.map(({ id }) => id),
    ),
    ...toBatches(
      `INSERT OR REPLACE INTO stories
        SELECT value->>0, value->>1, value->>2, value->>3, value->>4, value->>5 FROM json_each(?)`,
      replaced,
    ),
    ...toBatches(
      `UPDATE stories SET last_date = value->>1, first_date = value->>2, citations = value->>3
        FROM json_each(?) WHERE stories.id = value->>0`,
      updated,
    ),
  ];
  return { statements, changes, dropped };
}

/** Topics are derived again, so that a topic added to the manifest applies to the whole archive. */
function toIndexedFacts({ citation_objects: _, ...facts }: Story): StoryFacts {
  const topics = tagTopics({
    headline: facts.headline,
    summary: facts.summary_medium,
    publisher: facts.original_publisher,
  });
  return { ...facts, topics };
}
