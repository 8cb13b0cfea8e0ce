// Collects changes to listings, and turns them into statements for the listings, postings, terms and words tables.

import type { StoryFacts } from "../../../../generated/schemas.ts";
import { extractDealAmount } from "../../../analysis/events/deal-amount.ts";
import { type AnalyzedStory, getHeadlineTerms } from "../../../analysis/text/features.ts";
import { idf, NO_STATS } from "../../../analysis/text/idf.ts";
import { hasSummary } from "../../../domain/events.ts";
import type { Steps } from "../../../lib/time-slicing.ts";
import { type Statement, toBatches } from "../database.ts";
import { toIndexedText } from "../fts.ts";

export interface Listing {
  readonly story: StoryFacts;
  readonly key: number;
  /** The key of the event's first story. A duplicate has its original's event. */
  readonly event: number;
  readonly isDuplicate: boolean;
}

export interface ListingWriter {
  add(listing: Listing, analyzed: AnalyzedStory): void;
  remove(listing: Listing, analyzed: AnalyzedStory): void;
  /** Records that only the listing's event has changed. */
  move(listing: Listing): void;
  finish(): Steps<{ statements: Statement[]; addedStoryCount: number }>;
}

export function createListingWriter(): ListingWriter {
  const removedKeys: number[] = [];
  const added: unknown[] = [];
  const moved: [key: number, event: number][] = [];
  const postings: [key: number, text: string][] = [];
  const termChanges = new Map<string, number>();
  const wordChanges = new Map<string, [stories: number, inLowerCase: number]>();
  let addedStoryCount = 0;

  function count({ features }: AnalyzedStory, change: number): void {
    addedStoryCount += change;
    for (const term of features.terms.keys()) termChanges.set(term, (termChanges.get(term) ?? 0) + change);
    for (const [word, isLowerCase] of features.words) {
      const [stories, inLowerCase] = wordChanges.get(word) ?? [0, 0];
      wordChanges.set(word, [stories + change, inLowerCase + (isLowerCase ? change : 0)]);
    }
  }

  function* finish(): Steps<{ statements: Statement[]; addedStoryCount: number }> {
    const terms = [...termChanges].filter(([, change]) => change !== 0);
    const words = [...wordChanges]
      .filter(([, changes]) => changes.some((change) => change !== 0))
      .map((row) => row.flat());
    const batches: [sql: string, rows: readonly unknown[]][] = [
      ["DELETE FROM listings WHERE key IN (SELECT value FROM json_each(?))", removedKeys],
      ["DELETE FROM postings WHERE rowid IN (SELECT value FROM json_each(?))", removedKeys],
      [
        `INSERT INTO listings
          SELECT value->>0, value->>1, value->>2, value->>3, value->>4, value->>5, value->>6, value->>7
          FROM json_each(?)`,
        added,
      ],
      ["UPDATE listings SET event = value->>1 FROM json_each(?) WHERE listings.key = value->>0", moved],
      // FTS5 starts a new segment whenever a rowid is lower than the one before.
      [
        "INSERT INTO postings (rowid, tokens) SELECT value->>0, value->>1 FROM json_each(?)",
        postings.sort(([a], [b]) => a - b),
      ],
      [
        `INSERT INTO terms SELECT value->>0, value->>1 FROM json_each(?) WHERE true
          ON CONFLICT DO UPDATE SET stories = stories + excluded.stories`,
        terms,
      ],
      [
        `INSERT INTO words SELECT substr(value->>0, 1, 1), length(value->>0), value->>0, value->>1, value->>2
          FROM json_each(?) WHERE true
          ON CONFLICT DO UPDATE SET stories = stories + excluded.stories, in_lower_case = in_lower_case + excluded.in_lower_case`,
        words,
      ],
    ];
    const statements: Statement[] = [];
    for (const [sql, rows] of batches) {
      statements.push(...toBatches(sql, rows));
      yield;
    }
    return { statements, addedStoryCount };
  }

  return {
    add: ({ story, key, event, isDuplicate }, analyzed) => {
      const headlineWeight = getHeadlineTerms(analyzed.features).reduce((sum, term) => sum + idf(NO_STATS, term), 0);
      added.push([
        key,
        story.chatbotnews_id,
        event,
        Number(isDuplicate),
        story.original_publisher,
        Number(hasSummary(story)),
        Math.round(headlineWeight * 100) / 100,
        extractDealAmount(story),
      ]);
      if (isDuplicate) return;
      postings.push([key, toIndexedText(analyzed)]);
      count(analyzed, 1);
    },
    remove: ({ key, isDuplicate }, analyzed) => {
      removedKeys.push(key);
      if (!isDuplicate) count(analyzed, -1);
    },
    move: ({ key, event }) => void moved.push([key, event]),
    finish,
  };
}
