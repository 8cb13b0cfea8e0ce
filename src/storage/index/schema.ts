// The index's tables. Everything in them is derived from the day documents and the sources.

import type { Statement } from "./database.ts";

const TABLES = {
  /** One row. `revision` changes with every write that can change an answer; `summary` is an `IndexSummary`. */
  meta: "CREATE TABLE IF NOT EXISTS meta (id INTEGER PRIMARY KEY, version TEXT, revision TEXT NOT NULL, summary TEXT)",
  /** The version of each day document that is indexed, or why it could not be read. */
  documents: "CREATE TABLE IF NOT EXISTS documents (date TEXT PRIMARY KEY, version TEXT, error TEXT) WITHOUT ROWID",
  /** Each story as the newest document that holds it has it. `first_date` is the oldest such document. */
  stories: `CREATE TABLE IF NOT EXISTS stories (
    id TEXT PRIMARY KEY, last_date TEXT, first_date TEXT, facts TEXT, phrase_text TEXT, citations TEXT)`,
  /** What is derived for each story, in time order. `event` is the key of the event's first story; `amount` is in dollars. */
  listings: `CREATE TABLE IF NOT EXISTS listings (
    key INTEGER PRIMARY KEY, id TEXT, event INTEGER, is_duplicate INTEGER, publisher TEXT, has_summary INTEGER,
    headline_weight REAL, amount REAL)`,
  /** The full-text index. Its rowid is a listing's key, and it leaves out duplicates. */
  postings: `CREATE VIRTUAL TABLE IF NOT EXISTS postings USING fts5(
    tokens, content='', contentless_delete=1, detail=none, tokenize="ascii tokenchars '_'")`,
  /** How many stories have each term. FTS5 can tell too, but only by reading the term's whole postings list. */
  terms: "CREATE TABLE IF NOT EXISTS terms (term TEXT PRIMARY KEY, stories INTEGER) WITHOUT ROWID",
  /** The dictionary for typo correction, ordered so that words of one initial and length lie together. */
  words: `CREATE TABLE IF NOT EXISTS words (
    initial TEXT, length INTEGER, word TEXT, stories INTEGER, in_lower_case INTEGER,
    PRIMARY KEY (initial, length, word)) WITHOUT ROWID`,
  /** JSON that a refresh keeps for the next one, such as each source's polling state. */
  state: "CREATE TABLE IF NOT EXISTS state (name TEXT, part INTEGER, text TEXT, PRIMARY KEY (name, part))",
};

const INDEXES = [
  "CREATE INDEX IF NOT EXISTS stories_by_date ON stories (last_date)",
  "CREATE INDEX IF NOT EXISTS stories_by_lower_id ON stories (lower(id)) WHERE id <> lower(id)",
  "CREATE INDEX IF NOT EXISTS listings_by_event ON listings (event, is_duplicate, publisher, has_summary)",
];

/** Small pages let FTS5 skip to a period without decoding the postings before it, and each segment slows a search. */
const FTS_OPTIONS = ["INSERT INTO postings (postings, rank) VALUES ('pgsz', 1000), ('automerge', 2)"];

/** Harmless to repeat, so that two processes can both find the index missing. */
export const CREATE_TABLES: readonly Statement[] = [...Object.values(TABLES), ...INDEXES, ...FTS_OPTIONS].map(
  (sql) => ({ sql }),
);

export const DROP_TABLES: readonly Statement[] = Object.keys(TABLES).map((name) => ({
  sql: `DROP TABLE IF EXISTS ${name}`,
}));
