// Finds the names and phrases whose coverage has risen against the period before.

import { topK } from "../../lib/arrays.ts";
import { compareText } from "../../lib/text/text.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { headlineLabelPattern, isDictionaryWord, isHighFrequency, queryStopWords } from "../text/lexicon.ts";
import { findAliasAt, findVersionAt, isSpelledAsName, isTitleCase, toContentTokens } from "../text/terms.ts";
import { type Token, tokenize, toPlainText } from "../text/tokenize.ts";

export interface Headline {
  readonly text: string;
  readonly publisher: string;
}

/** A name or phrase that may be trending. */
export interface Subject {
  /** As headlines most often spell it. */
  readonly name: string;
  /** The index terms that a story on it has. */
  readonly terms: readonly string[];
  readonly isName: boolean;
}

export interface SubjectCounts extends Subject {
  readonly count: number;
  readonly previousCount: number;
}

/** The stories of a subject in the period, by event. */
export interface SubjectCoverage extends SubjectCounts {
  readonly publisherCount: number;
  /** For each event, how many of its stories have the subject. The event that represents it comes first. */
  readonly storiesByEvent: ReadonlyMap<number, number>;
}

interface Tally {
  readonly terms: readonly string[];
  readonly publishers: Set<string>;
  readonly spellings: Map<string, number>;
  headlines: number;
  /** Headlines in sentence case that write it as a name, and as ordinary words. */
  asName: number;
  asWords: number;
}

export const MIN_PUBLISHERS = 3;
/** The other publications may have the subject in a summary only. */
const MIN_HEADLINE_PUBLISHERS = 2;
const MAX_WORDS = 3;
/** A subject's share of all stories must have grown by this factor. */
const MIN_RISE = 1.8;
/** An ordinary phrase rises by chance more often than a name does, and says less. */
const PHRASE_WEIGHT = 0.7;
/** The coverage of a company that is always in the news swings widely from week to week. */
const PROMINENT_NAME_WEIGHT = 0.6;
/** Of two subjects with nearly the same stories, "Kimi K3" says more than "Kimi". */
const WEIGHT_PER_EXTRA_WORD = 1.12;
/** A subject with this share of its stories in the events of subjects above it repeats them. */
const MAX_REPEATED_SHARE = 0.5;

/** Lists the names and phrases that several publications have in headlines, most frequent first. */
export function* listSubjects(headlines: readonly Headline[]): Steps<Subject[]> {
  const tallies = new Map<string, Tally>();
  for (const { text, publisher } of headlines) {
    const plain = toPlainText(text).replace(headlineLabelPattern, "");
    const all = tokenize(plain);
    const tokens = toContentTokens(all);
    const titleCase = isTitleCase(tokens);
    const getText = createTextExtractor(plain, all);
    for (const [start, end] of listRuns(tokens)) {
      const run = tokens.slice(start, end);
      const terms = run.map((token, offset) => (offset > 0 && findVersionAt(tokens, start + offset)) || token.stem);
      const key = terms.join(" ");
      const tally: Tally = tallies.get(key) ?? {
        terms,
        publishers: new Set(),
        spellings: new Map(),
        headlines: 0,
        asName: 0,
        asWords: 0,
      };
      tallies.set(key, tally);
      tally.headlines++;
      tally.publishers.add(publisher);
      const spelling = getText(run);
      const showsOwnCase = !titleCase && !run[0]?.startsClause;
      tally.spellings.set(spelling, (tally.spellings.get(spelling) ?? 0) + (showsOwnCase ? 2 : 1));
      if (isWrittenAsName(run, titleCase)) tally.asName++;
      else if (run.some(({ text }) => /^\p{Ll}+$/u.test(text))) tally.asWords++;
    }
    yield;
  }
  return [...tallies.values()]
    .filter(({ publishers }) => publishers.size >= MIN_HEADLINE_PUBLISHERS)
    .sort((a, b) => b.headlines - a.headlines || compareText(a.terms.join(), b.terms.join()))
    .flatMap(toSubject);
}

/** How surprising a subject's count is, in standard deviations, given its share of the period before. 0 if it has not risen. */
export function scoreRise({ count, previousCount, terms, isName }: SubjectCounts, volumeRatio: number): number {
  const expected = previousCount * volumeRatio;
  if (count < MIN_PUBLISHERS || count <= previousCount || count < expected * MIN_RISE) return 0;
  const nameWeight = terms.every(isHighFrequency) ? PROMINENT_NAME_WEIGHT : WEIGHT_PER_EXTRA_WORD ** (terms.length - 1);
  const weight = isName ? nameWeight : PHRASE_WEIGHT;
  return (weight * (count - expected)) / Math.sqrt(count + expected);
}

/**
 * Ranks the subjects that several publications cover, and keeps only the best of those on one event. A subject that is
 * spread thinly over many events, as a country is, ranks below one that names an event.
 */
export function selectSubjects<Item extends SubjectCoverage>(subjects: readonly Item[], volumeRatio: number): Item[] {
  const score = (subject: Item): number =>
    scoreRise(subject, volumeRatio) * (1 + Math.max(...subject.storiesByEvent.values()) / subject.count);
  const ranked = topK(subjects, score, subjects.length);
  const takenEvents = new Set<number>();
  const takenTerms = new Set<string>();
  return ranked.filter(({ count, publisherCount, storiesByEvent, terms }) => {
    const events = [...storiesByEvent];
    const repeated = events.reduce((sum, [event, stories]) => sum + (takenEvents.has(event) ? stories : 0), 0);
    const isBroad = terms.every(isHighFrequency);
    const isRepeat =
      repeated >= count * MAX_REPEATED_SHARE ||
      takenEvents.has(events[0]?.[0] ?? Number.NaN) ||
      terms.every((term) => takenTerms.has(term));
    if (publisherCount < MIN_PUBLISHERS || isRepeat) return false;
    for (const [position, [event, stories]] of events.entries()) {
      if (position === 0 || stories > 1 || !isBroad) takenEvents.add(event);
    }
    for (const term of terms) takenTerms.add(term);
    return true;
  });
}

/** The start and end of each run of adjacent words that could be a subject. */
function* listRuns(tokens: readonly Token[]): Generator<[start: number, end: number]> {
  for (const [start, first] of tokens.entries()) {
    if (first.figure) continue;
    for (let end = start + 1; end <= Math.min(tokens.length, start + MAX_WORDS); end++) {
      const last = tokens[end - 1] as Token;
      const isBroken = end > start + 1 && (!last.isAdjacent || /'s$/.test(tokens[end - 2]?.text ?? ""));
      if (isBroken || queryStopWords.has(last.word) || (last.figure && !findVersionAt(tokens, end - 1))) break;
      yield [start, end];
    }
  }
}

/** Returns a function that cuts a run's own text out of the headline, where an alias may span several words. */
function createTextExtractor(text: string, all: readonly Token[]): (run: readonly Token[]) => string {
  let end = 0;
  const starts = all.map((token) => {
    const start = text.indexOf(token.text, end);
    end = start + token.text.length;
    return start;
  });
  return (run) => {
    const [first, last] = [run[0], run.at(-1)] as [Token, Token];
    const final = last.position + (findAliasAt(all, last.position)?.stems.length ?? 1) - 1;
    return text.slice(starts[first.position], (starts[final] ?? 0) + (all[final]?.text.length ?? 0)).replace(/'s$/, "");
  };
}

/** A capital at the start of a clause counts only on an unknown word, or before another capital: "Thinking Machines". */
function isWrittenAsName(run: readonly Token[], titleCase: boolean): boolean {
  return run.every((token, position) => {
    if (token.figure || isSpelledAsName(token, titleCase)) return true;
    return /^\p{Lu}/u.test(token.text) && (!isDictionaryWord(token.stem) || (!titleCase && position < run.length - 1));
  });
}

/** One ordinary word is no subject, and neither is a phrase that begins or ends with a word of every other headline. */
function toSubject({ terms, spellings, asName, asWords }: Tally): Subject[] {
  const isName = asName > 0 && asWords === 0;
  if (!isName && (terms.length === 1 || isHighFrequency(terms[0] ?? "") || isHighFrequency(terms.at(-1) ?? "")))
    return [];
  const [name = ""] = [...spellings].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))[0] ?? [];
  return [{ name, terms, isName }];
}
