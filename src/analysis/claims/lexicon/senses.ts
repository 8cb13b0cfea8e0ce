// Lookup tables built from the word lists. They are built on first use, to keep the server's start short.

import { aliasesByStem, isDictionaryWord, stem } from "../../text/lexicon.ts";
import { ANTONYMS, CONTRASTS, NAME_VARIANTS, SYNONYMS } from "./synonyms.ts";
import {
  CANCELLING_WORDS,
  CAPITALIZED_WORDS,
  COMPANY_SUFFIXES,
  CONVERSE_WORDS,
  DIRECTED_WORDS,
  FUNCTION_WORDS,
  LIGHT_WORDS,
  MATERIAL_WORDS,
  NEGATING_WORDS,
  PAST_FORMS,
  SYMMETRIC_WORDS,
  UNCOUNTABLE_WORDS,
  WORD_FORMS,
} from "./word-classes.ts";

/** A lemma is a stemmed base form. An entry is a lemma, or the lemmas of a phrase joined by underscores. */
export interface Lexicon {
  /** By spelling, not by lemma. */
  readonly functionWords: ReadonlySet<string>;
  readonly light: ReadonlySet<string>;
  readonly material: ReadonlySet<string>;
  readonly capitalized: ReadonlySet<string>;
  readonly uncountable: ReadonlySet<string>;
  readonly companySuffixes: ReadonlySet<string>;
  readonly cancelling: ReadonlySet<string>;
  /** Includes the cancelling words. */
  readonly negating: ReadonlySet<string>;
  readonly directed: ReadonlySet<string>;
  readonly converse: ReadonlySet<string>;
  readonly symmetric: ReadonlySet<string>;
  /** The senses of each entry. Two words with a sense in common are synonyms. */
  readonly senses: ReadonlyMap<string, readonly string[]>;
  /** As `senses`, for other spellings of the same word or name. */
  readonly variants: ReadonlyMap<string, readonly string[]>;
  readonly antonyms: ReadonlyMap<string, readonly string[]>;
  readonly contrasts: ReadonlyMap<string, readonly string[]>;
  /** The lemmas of each phrase, by the first of them. */
  readonly phrases: ReadonlyMap<string, readonly (readonly string[])[]>;
}

const splitWords = (text: string): string[] => text.trim().split(/\s+/);
const splitLines = (text: string): string[] => text.split(/[\n|]/).filter(Boolean);

const baseForms = new Map(
  splitLines(WORD_FORMS).flatMap((line) => {
    const [base = "", ...forms] = splitWords(line);
    return forms.map((form) => [form, base] as const);
  }),
);

let lexicon: Lexicon | undefined;

export function getLexicon(): Lexicon {
  lexicon ??= buildLexicon();
  return lexicon;
}

/** Reduces a lower-case word to its lemma. British and American spellings get the same one. */
export function toLemma(word: string): string {
  if (!/is|our|ys/.test(word)) return stem(baseForms.get(word) ?? word);
  const american = word
    .replace(/(?<=[a-z]{3}[^aeiouvcr]|[a-z]{2}[aeo]r|tic)is(?=e[dsr]?$|ing$|ations?$)/, "iz")
    .replace(/(?<=[a-z]{3})our(?=s?$|ed$|ite)/, "or")
    .replace(/(?<=anal)ys(?=e$|ed$|ing$)/, "yz");
  return stem(baseForms.get(word) ?? american);
}

const lightSpellings = new Set(splitWords(LIGHT_WORDS));

/** The stemmer takes "production" for "product", so a derived word is light only if it is listed itself. */
export function isLightWord(word: string): boolean {
  const isDerived = /(?:ion|ive|ity|[eo]r|ment|ism|ist|ance|ence)s?$/.test(word);
  return isDerived ? lightSpellings.has(word.replace(/s$/, "")) : getLexicon().light.has(toLemma(word));
}

const pastForms = new Set(splitWords(PAST_FORMS));

/** Whether a lower-case word is spelled as a past tense or a past participle. */
export function isPastForm(word: string): boolean {
  return pastForms.has(word) || /[a-z][^e]ed$|^agreed$/.test(word);
}

/** Whether a word is known as ordinary English, so that a capital at the start of a sentence does not make it a name. */
export function isOrdinaryWord(word: string): boolean {
  const { functionWords, light, material, senses } = getLexicon();
  const lemma = toLemma(word);
  return (
    functionWords.has(word) ||
    [light, material, senses].some((list) => list.has(lemma)) ||
    isDictionaryWord(stem(word)) ||
    /[a-z]{3}(?:ing|ed|ly|[eo]rs|ists|ians|ions?|ments?|ness|ities|ity|ous|ive|able|ful|less)$/.test(word)
  );
}

function buildLexicon(): Lexicon {
  const phrases = new Map<string, string[][]>();
  const addEntry = (lemmas: string[]): string => {
    if (lemmas.length > 1) append(phrases, lemmas[0] as string, [lemmas]);
    return lemmas.join("_");
  };
  const toEntries = (text: string): string[] => splitWords(text).map((word) => addEntry(word.split("_").map(toLemma)));
  const indexLines = (
    text: string,
    getValues: (entries: string[], line: number) => string[],
  ): Map<string, string[]> => {
    const index = new Map<string, string[]>();
    splitLines(text).forEach((line, number) => {
      const entries = toEntries(line);
      for (const entry of entries) append(index, entry, getValues(entries, number));
    });
    return index;
  };

  const variants = indexLines(NAME_VARIANTS, (_, line) => [`=${line}`]);
  for (const { stems, term } of [...aliasesByStem.values()].flat()) {
    for (const entry of [term, addEntry([...stems])]) append(variants, entry, [`=${term}`]);
  }
  const antonyms = new Map<string, string[]>();
  for (const line of splitLines(ANTONYMS)) {
    const [left = [], right = []] = line.split("/").map(toEntries);
    for (const entry of left) append(antonyms, entry, right);
    for (const entry of right) append(antonyms, entry, left);
  }
  return {
    functionWords: new Set(splitWords(FUNCTION_WORDS)),
    light: new Set(toEntries(LIGHT_WORDS)),
    material: new Set(toEntries(MATERIAL_WORDS)),
    capitalized: new Set(toEntries(CAPITALIZED_WORDS)),
    uncountable: new Set(toEntries(UNCOUNTABLE_WORDS)),
    companySuffixes: new Set(toEntries(COMPANY_SUFFIXES)),
    cancelling: new Set(toEntries(CANCELLING_WORDS)),
    negating: new Set(toEntries(CANCELLING_WORDS + NEGATING_WORDS)),
    directed: new Set(toEntries(DIRECTED_WORDS)),
    converse: new Set(toEntries(CONVERSE_WORDS)),
    symmetric: new Set(toEntries(SYMMETRIC_WORDS)),
    senses: indexLines(SYNONYMS, (_, line) => [`~${line}`]),
    contrasts: indexLines(CONTRASTS, (entries) => entries),
    variants,
    antonyms,
    phrases,
  };
}

function append<Value>(index: Map<string, Value[]>, key: string, values: readonly Value[]): void {
  index.set(key, [...(index.get(key) ?? []), ...values]);
}
