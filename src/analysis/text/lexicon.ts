import { stemmer } from "stemmer";
import { vocabulary } from "../../../generated/vocabulary.ts";

export interface Company {
  readonly household?: readonly string[];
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
    found = UNSTEMMED.has(word) ? word : /\d/.test(word) ? word.replace(/(?<=\d{3})s$/, "") : stemmer(word);
    stems.set(word, found);
  }
  return found;
}

export const companies: ReadonlyMap<string, Company> = new Map(Object.entries(vocabulary.companies));
export const ignoredWords: ReadonlySet<string> = new Set(vocabulary.words.ignored.split(" "));
export const framingWords: ReadonlySet<string> = new Set(vocabulary.words.framing.split(" "));
export const negatingWords: ReadonlySet<string> = new Set(vocabulary.words.negating.split(" "));
export const frequentTerms: ReadonlySet<string> = new Set(vocabulary.words.frequent.split(" ").map(stem));
export const commonTerms: ReadonlySet<string> = new Set(vocabulary.words.common.split(" ").map(stem));
export const leadIn: RegExp = new RegExp(`^(?:${vocabulary.lead_ins.join("|")}) (?=\\S)`, "i");
const ordinaryTerms: ReadonlySet<string> = new Set(vocabulary.words.ordinary.split(" ").map(stem));

export const companyTerms: ReadonlySet<string> = new Set([...companies.keys()].map(stem));

/** The companies, products and people that are in the news every day. */
export const householdTerms: ReadonlySet<string> = new Set(
  [...companies].flatMap(([company, { household }]) => (household ? [company, ...household].map(stem) : [])),
);

const aliasTerms: ReadonlySet<string> = new Set(Object.keys(vocabulary.aliases).map(stem));

/** Aliases, by their first stem, longest first. */
export const aliasesByStem: ReadonlyMap<string, readonly Phrase[]> = byFirstStem(Object.entries(vocabulary.aliases));

/** The names that stand for a company, by their first stem. */
export const companyNamesByStem: ReadonlyMap<string, readonly Phrase[]> = byFirstStem(
  [...companies].map(([company, { household = [], names }]) => [company, [company, ...household, ...names]]),
);

export const companyByPublisher: ReadonlyMap<string, string> = new Map(
  [...companies].flatMap(([company, { publishers = [] }]) => publishers.map((name) => [name, stem(company)] as const)),
);

/** The term that a whole group of synonyms shares. No word can spell it. */
export const synsetByTerm: ReadonlyMap<string, string> = new Map(
  vocabulary.synonyms.flatMap((line) => {
    const group = line.split(", ").map(stem);
    return group.map((term) => [term, `~${group[0]}`] as const);
  }),
);

/** The term that stands for this one and its synonyms. */
export function toSynset(term: string): string {
  return synsetByTerm.get(term) ?? term;
}

const senseOfWord = (word: string): string => toSynset(stem(word));

/** For each action, the kinds of event that it belongs to, one bit each. */
export const eventKindsBySynset: ReadonlyMap<string, number> = vocabulary.actions.kinds.reduce((kinds, words, bit) => {
  for (const sense of words.map(senseOfWord)) kinds.set(sense, (kinds.get(sense) ?? 0) | (1 << bit));
  return kinds;
}, new Map<string, number>());
export const directedTerms: ReadonlySet<string> = new Set(vocabulary.actions.directed.map(stem));
export const opposites: readonly (readonly [string, string])[] = vocabulary.actions.opposites.map(([one, other]) => [
  senseOfWord(one),
  senseOfWord(other),
]);

const decisiveSenses: ReadonlySet<string> = new Set(vocabulary.actions.decisive.map(senseOfWord));

/** Whether a report of this action is bound to mention it. A launch can go without saying; a lawsuit cannot. */
export function isDecisive(sense: string): boolean {
  return decisiveSenses.has(sense);
}

const routineTerms: ReadonlySet<string> = new Set([
  ...householdTerms,
  ...frequentTerms,
  ...[...frequentTerms].filter((term) => toSynset(term) === `~${term}`).map(toSynset),
]);

/** Whether the term is in the news so many times a day that it cannot, alone, tie two stories. */
export function isRoutine(term: string): boolean {
  return routineTerms.has(term);
}

export const commentaryCategories: ReadonlySet<string> = new Set(
  Object.entries(vocabulary.categories).flatMap(([category, rule]) => ("commentary" in rule ? category : [])),
);

/** Whether a term is everyday language, and so neither a name nor a typo. */
export function isEveryday(term: string): boolean {
  return commonTerms.has(term) || frequentTerms.has(term) || synsetByTerm.has(term) || ordinaryTerms.has(term);
}

/** Whether the vocabulary has the term at all. */
export function isListed(term: string): boolean {
  return isEveryday(term) || aliasTerms.has(term) || aliasesByStem.has(term) || companyNamesByStem.has(term);
}

export function isSynset(term: string): boolean {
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
