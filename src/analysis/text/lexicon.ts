// The stemmer, and lookup tables built from spec/vocabulary.yaml. A term is a stemmed word; a synset is the one term
// that stands for a group of synonyms.

import { stemmer } from "stemmer";
import { vocabulary } from "../../../generated/vocabulary.ts";

export interface Company {
  /** Its best-known products and people. */
  readonly household?: readonly string[];
  readonly names: readonly string[];
  readonly publishers?: readonly string[];
}

/** A sequence of stems that maps to one term. */
export interface Phrase {
  readonly stems: readonly string[];
  readonly term: string;
}

const MAX_CACHED_STEMS = 50_000;
const stemCache = new Map<string, string>();
const UNSTEMMED = new Set(vocabulary.words.unstemmed.split(" "));

/** Stems a lower-case word with the Porter stemmer. */
export function stem(word: string): string {
  let stemmed = stemCache.get(word);
  if (stemmed === undefined) {
    // Cleared when full, because an LRU's bookkeeping on each hit costs as much as the cache saves.
    if (stemCache.size >= MAX_CACHED_STEMS) stemCache.clear();
    stemmed = UNSTEMMED.has(word) ? word : /\d/.test(word) ? word.replace(/(?<=\d{3})s$/, "") : stemmer(word);
    stemCache.set(word, stemmed);
  }
  return stemmed;
}

export const companies: ReadonlyMap<string, Company> = new Map(Object.entries(vocabulary.companies));
export const stopWords: ReadonlySet<string> = new Set(vocabulary.words.ignored.split(" "));
/** Words that frame a question without being its subject, such as "latest". */
export const queryStopWords: ReadonlySet<string> = new Set(vocabulary.words.framing.split(" "));
export const negationWords: ReadonlySet<string> = new Set(vocabulary.words.negating.split(" "));
export const frequentTerms: ReadonlySet<string> = new Set(vocabulary.words.frequent.split(" ").map(stem));
export const commonTerms: ReadonlySet<string> = new Set(vocabulary.words.common.split(" ").map(stem));
/** A label at the start of a headline, such as "Exclusive:". */
export const headlineLabelPattern: RegExp = new RegExp(`^(?:${vocabulary.lead_ins.join("|")}) (?=\\S)`, "i");
const ordinaryTerms: ReadonlySet<string> = new Set(vocabulary.words.ordinary.split(" ").map(stem));

export const companyTerms: ReadonlySet<string> = new Set([...companies.keys()].map(stem));

/** The companies, products and people that are in the news every day. */
export const prominentEntityTerms: ReadonlySet<string> = new Set(
  [...companies].flatMap(([company, { household }]) => (household ? [company, ...household].map(stem) : [])),
);

const aliasTerms: ReadonlySet<string> = new Set(Object.keys(vocabulary.aliases).map(stem));

/** Aliases, by their first stem, longest first. */
export const aliasesByStem: ReadonlyMap<string, readonly Phrase[]> = groupByFirstStem(
  Object.entries(vocabulary.aliases),
);

/** Company, product and people names, by their first stem. Each maps to the company's term. */
export const companyNamesByStem: ReadonlyMap<string, readonly Phrase[]> = groupByFirstStem(
  [...companies].map(([company, { household = [], names }]) => [company, [company, ...household, ...names]]),
);

/** The company behind each corporate blog. */
export const companyByPublisher: ReadonlyMap<string, string> = new Map(
  [...companies].flatMap(([company, { publishers = [] }]) => publishers.map((name) => [name, stem(company)] as const)),
);

/** The synset of each term that has synonyms. A synset starts with "~", so it cannot collide with a word. */
export const synsetByTerm: ReadonlyMap<string, string> = new Map(
  vocabulary.synonyms.flatMap((line) => {
    const group = line.split(", ").map(stem);
    return group.map((term) => [term, `~${group[0]}`] as const);
  }),
);

/** Returns the term's synset, or the term itself if it has no synonyms. */
export function toSynset(term: string): string {
  return synsetByTerm.get(term) ?? term;
}

const wordToSynset = (word: string): string => toSynset(stem(word));

/** For each action, a bit mask of the event kinds (launch, funding, lawsuit and so on) that it belongs to. */
export const eventKindsBySynset: ReadonlyMap<string, number> = vocabulary.actions.kinds.reduce((kinds, words, bit) => {
  for (const synset of words.map(wordToSynset)) kinds.set(synset, (kinds.get(synset) ?? 0) | (1 << bit));
  return kinds;
}, new Map<string, number>());
/** Verbs whose subject and object cannot be swapped, such as "sue". */
export const directedVerbs: ReadonlySet<string> = new Set(vocabulary.actions.directed.map(stem));
export const antonymPairs: readonly (readonly [string, string])[] = vocabulary.actions.opposites.map(([one, other]) => [
  wordToSynset(one),
  wordToSynset(other),
]);

const keyActionSynsets: ReadonlySet<string> = new Set(vocabulary.actions.decisive.map(wordToSynset));

/** Whether any report of this action is sure to name it. A report may omit "launch", but not "lawsuit". */
export function isKeyAction(synset: string): boolean {
  return keyActionSynsets.has(synset);
}

const highFrequencyTerms: ReadonlySet<string> = new Set([
  ...prominentEntityTerms,
  ...frequentTerms,
  ...[...frequentTerms].filter((term) => toSynset(term) === `~${term}`).map(toSynset),
]);

/** Whether the term is so frequent in the news that sharing it does not, alone, link two stories. */
export function isHighFrequency(term: string): boolean {
  return highFrequencyTerms.has(term);
}

export const commentaryCategories: ReadonlySet<string> = new Set(
  Object.entries(vocabulary.categories).flatMap(([category, rule]) => ("commentary" in rule ? category : [])),
);

/** Whether the term is an ordinary English word, and so neither a name nor a typo. */
export function isDictionaryWord(term: string): boolean {
  return commonTerms.has(term) || frequentTerms.has(term) || synsetByTerm.has(term) || ordinaryTerms.has(term);
}

/** Whether the term is a dictionary word, an alias or a company name. */
export function isInVocabulary(term: string): boolean {
  return isDictionaryWord(term) || aliasTerms.has(term) || aliasesByStem.has(term) || companyNamesByStem.has(term);
}

export function isSynset(term: string): boolean {
  return term.startsWith("~");
}

function groupByFirstStem(entries: readonly (readonly [string, readonly string[]])[]): Map<string, Phrase[]> {
  const phrases = entries
    .flatMap(([word, spellings]) =>
      spellings.map((text) => ({ stems: text.split(/[ -]/).map(stem), term: stem(word) })),
    )
    .sort((a, b) => b.stems.length - a.stems.length);
  const grouped = new Map<string, Phrase[]>();
  for (const phrase of phrases) {
    const first = phrase.stems[0] ?? "";
    grouped.set(first, [...(grouped.get(first) ?? []), phrase]);
  }
  return grouped;
}
