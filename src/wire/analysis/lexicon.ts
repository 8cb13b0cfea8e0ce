import { stemmer } from "stemmer";
import { vocabulary } from "../../../generated/vocabulary.ts";

export interface Company {
  readonly names: readonly string[];
  readonly publishers?: readonly string[];
}

/** Several stems in a row that stand for one term. */
export interface Phrase {
  readonly stems: readonly string[];
  readonly term: string;
}

const REMEMBERED_STEMS = 50_000;
const stems = new Map<string, string>();
const UNSTEMMED = new Set(vocabulary.words.unstemmed.split(" "));

/** The form that a lower-case word shares with its inflections. */
export function stem(word: string): string {
  let found = stems.get(word);
  if (found === undefined) {
    // Emptied whole, because an LRU's bookkeeping on each hit costs as much as this saves.
    if (stems.size >= REMEMBERED_STEMS) stems.clear();
    found = UNSTEMMED.has(word) || /\d/.test(word) ? word : stemmer(word);
    stems.set(word, found);
  }
  return found;
}

export const companies: ReadonlyMap<string, Company> = new Map(Object.entries(vocabulary.companies));
export const ignoredWords: ReadonlySet<string> = new Set(vocabulary.words.ignored.split(" "));
export const framingWords: ReadonlySet<string> = new Set(vocabulary.words.framing.split(" "));
export const frequentTerms: ReadonlySet<string> = new Set(vocabulary.words.frequent.split(" ").map(stem));
export const commonTerms: ReadonlySet<string> = new Set(vocabulary.words.common.split(" ").map(stem));

const aliasTerms: ReadonlySet<string> = new Set(Object.keys(vocabulary.aliases).map(stem));

/** Aliases, by their first stem, longest first. */
export const aliasesByStem: ReadonlyMap<string, readonly Phrase[]> = byFirstStem(Object.entries(vocabulary.aliases));

/** The names that stand for a company, by their first stem. */
export const companyNamesByStem: ReadonlyMap<string, readonly Phrase[]> = byFirstStem(
  [...companies].map(([company, { names }]) => [company, [company, ...names]]),
);

export const companyOfPublisher: ReadonlyMap<string, string> = new Map(
  [...companies].flatMap(([company, { publishers = [] }]) => publishers.map((name) => [name, stem(company)] as const)),
);

/** The term that a whole group of synonyms shares. No word can spell it. */
export const senseOfTerm: ReadonlyMap<string, string> = new Map(
  vocabulary.synonyms.flatMap((line) => {
    const group = line.split(", ").map(stem);
    return group.map((term) => [term, `~${group[0]}`] as const);
  }),
);

/** Whether a term is everyday language, and so neither a name nor a typo. */
export function isEveryday(term: string): boolean {
  return commonTerms.has(term) || frequentTerms.has(term) || senseOfTerm.has(term);
}

/** Whether the vocabulary has the term at all. */
export function isListed(term: string): boolean {
  return isEveryday(term) || aliasTerms.has(term) || aliasesByStem.has(term) || companyNamesByStem.has(term);
}

export function isSense(term: string): boolean {
  return term.startsWith("~");
}

function byFirstStem(entries: readonly (readonly [string, readonly string[]])[]): Map<string, Phrase[]> {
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
