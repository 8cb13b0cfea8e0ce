// Parses a search query into weighted terms and quoted phrases, correcting typos.

import { idf, type TermStats } from "../text/idf.ts";
import { isDictionaryWord, isInVocabulary, queryStopWords, stem, stopWords, synsetByTerm } from "../text/lexicon.ts";
import { findVersionAt, toContentTokens } from "../text/terms.ts";
import { type Token, tokenize, toPlainText } from "../text/tokenize.ts";
import { correctWord, isName, type ListWords, type WordUsage } from "./spelling.ts";

/** What the parser needs to know about the archive's vocabulary. */
export interface Dictionary {
  lookUp(terms: readonly string[], words: readonly string[]): Promise<DictionaryEntries>;
  listWords: ListWords;
}

export interface DictionaryEntries extends TermStats {
  readonly words: ReadonlyMap<string, WordUsage>;
}

export interface QueryTerm {
  readonly term: string;
  /** A term that counts as a partial match: its synset, or a version number without its product. */
  readonly fallback: string | undefined;
  readonly weight: number;
  /** The number of stories that have the term itself. */
  readonly storyCount: number;
  /** Whether any story has the term or its fallback. */
  readonly isKnown: boolean;
  /** Whether it continues a name that the previous term began, as "Huang" does after "Jensen". */
  readonly continuesName: boolean;
}

export interface Query {
  readonly terms: readonly QueryTerm[];
  /** The terms that are names, if all the others are dictionary words. Otherwise empty. */
  readonly names: readonly QueryTerm[];
  /** Quoted phrases, in the form that `toPhraseText` returns. */
  readonly phrases: readonly string[];
  /** Whether it asks for news in general, as "what happened in AI today" does. */
  readonly isGeneral: boolean;
}

const MAX_QUERY_CHARS = 1000;
const MAX_QUERY_TERMS = 40;
const MAX_CORRECTIONS = 8;
/** With this many terms outside them, quotation marks are taken as reported speech, not as a phrase query. */
const MIN_SENTENCE_TERMS = 7;
/** A file name or URL writes version 5.6 as "5-6". */
const SPLIT_VERSION = /([a-z][ -]?\d)[ -](\d)(?![\w.,%])/gi;
/** Beside the vocabulary's framing words, these ask for news without naming a subject. */
const GENERAL_STEMS: ReadonlySet<string> = new Set(
  "ai top big biggest main major important matter trending catch update industry world morning month day last past"
    .split(" ")
    .map(stem),
);

export async function parseQuery(source: string, dictionary: Dictionary): Promise<Query> {
  const text = toPlainText(source.slice(0, MAX_QUERY_CHARS));
  const typed = tokenize(text.replace(SPLIT_VERSION, "$1.$2"));
  const typedEntries = await lookUpTokens(typed, dictionary);
  const corrected = await correctSpelling(joinSplitNames(typed, typedEntries), typedEntries, dictionary);
  const isChanged = corrected.some((token, position) => token !== typed[position]);
  const entries = isChanged ? await lookUpTokens(corrected, dictionary) : typedEntries;
  const tokens = toContentTokens(corrected);
  const all = tokens.map((token, position) => ({ token, queryTerm: toQueryTerm(tokens, position, entries) }));
  const topical = all.filter(({ token }) => !queryStopWords.has(token.word) || token.stem !== stem(token.word));
  const phrases = extractPhrases(text);
  const isGeneral =
    phrases.length === 0 &&
    typed.length > topical.length &&
    topical.every(({ token }) => GENERAL_STEMS.has(token.stem));
  // A framing word is searched for only if it is quoted or stands alone. Of a general request, only "AI" is.
  const isLiteral = topical.length === 0 && (typed.length === 1 || phrases.length > 0);
  const wanted = isLiteral ? all : topical.filter(({ token }) => !isGeneral || token.stem === "ai");
  const terms = new Map(wanted.map(({ queryTerm }) => [queryTerm.term, queryTerm]));
  const nameCandidates = topical.filter(({ token }) => !isDictionaryWord(token.stem)).slice(0, MAX_QUERY_TERMS);
  const areAllNames = nameCandidates.every(({ token }) => isName(entries.words.get(token.word)));
  return {
    terms: [...terms.values()].slice(0, MAX_QUERY_TERMS),
    names: areAllNames ? nameCandidates.map(({ queryTerm }) => queryTerm) : [],
    phrases,
    isGeneral,
  };
}

/** Joins a text's stems with spaces, also at both ends, so that a phrase can be found with `includes`. */
export function toPhraseText(text: string): string {
  return tokenize(text).reduce((words, token) => `${words}${token.stem} `, " ");
}

/** Fetches everything that the later steps may ask about these tokens, in one round trip. */
function lookUpTokens(tokens: readonly Token[], dictionary: Dictionary): Promise<DictionaryEntries> {
  const content = toContentTokens(tokens);
  const terms = content.flatMap(({ stem }, position) => [
    stem,
    synsetByTerm.get(stem),
    findVersionAt(content, position),
  ]);
  const joined = tokens.slice(1).map(({ word }, position) => `${tokens[position]?.word}${word}`);
  return dictionary.lookUp(
    [...tokens.map(({ stem }) => stem), ...terms.filter((term) => term !== undefined)],
    [...tokens.map(({ word }) => word), ...joined],
  );
}

function extractPhrases(text: string): string[] {
  const parts = text.split('"');
  const isQuoted = (position: number): boolean => position % 2 === 1 && position < parts.length - 1;
  const phrases = parts.filter((_, position) => isQuoted(position)).map(toPhraseText);
  if (phrases.length === 0) return phrases;
  const outside = toContentTokens(tokenize(parts.filter((_, position) => !isQuoted(position)).join(" ")));
  return outside.length >= MIN_SENTENCE_TERMS ? [] : [...new Set(phrases)].filter((phrase) => phrase !== " ");
}

function toQueryTerm(tokens: readonly Token[], position: number, stats: TermStats): QueryTerm {
  const { text, stem, figure, isAdjacent } = tokens[position] as Token;
  // A model code such as "K3" identifies its product by itself.
  const version = figure || !stats.counts.has(stem) ? findVersionAt(tokens, position) : undefined;
  const term = version ?? stem;
  const fallback = version && stem.includes(".") ? stem : synsetByTerm.get(term);
  return {
    term,
    fallback,
    weight: idf(stats, term),
    storyCount: stats.counts.get(term) ?? 0,
    isKnown: stats.counts.has(term) || stats.counts.has(fallback ?? term),
    continuesName: isAdjacent && /^[^a-z]/.test(text) && /^[A-Z]/.test(tokens[position - 1]?.text ?? ""),
  };
}

/** Joins two tokens that the archive has as one name: "deep seek" becomes "deepseek". */
function joinSplitNames(tokens: readonly Token[], { words }: DictionaryEntries): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    const last = result.at(-1);
    const word = `${last?.word}${token.word}`;
    if (last && token.isAdjacent && !token.figure && isName(words.get(word))) {
      result[result.length - 1] = { ...last, word, stem: stem(word) };
    } else result.push(token);
  }
  return result;
}

function correctSpelling(
  tokens: readonly Token[],
  { counts, words }: DictionaryEntries,
  dictionary: Dictionary,
): Promise<Token[]> {
  let attempts = 0;
  return Promise.all(
    tokens.map(async (token) => {
      const isKnown = counts.has(token.stem) || words.has(token.word) || isInVocabulary(token.stem);
      if (isKnown || token.figure || stopWords.has(token.word) || queryStopWords.has(token.word)) return token;
      const word = attempts++ < MAX_CORRECTIONS ? await correctWord(token.word, dictionary.listWords) : undefined;
      return word ? { ...token, word, stem: stem(word) } : token;
    }),
  );
}
