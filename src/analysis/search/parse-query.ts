import { framingWords, ignoredWords, isEveryday, isListed, stem, synsetByTerm } from "../text/lexicon.ts";
import { findVersionAt, toContentTokens } from "../text/terms.ts";
import { type Token, tokenize, toPlainText } from "../text/tokenize.ts";
import { type InvertedIndex, idf } from "./inverted-index.ts";
import type { SpellChecker } from "./spelling.ts";

/** One thing that a query asks for. */
export interface QueryTerm {
  readonly term: string;
  /** A term that satisfies it in part: its synonyms', or a version number without its product. */
  readonly fallback: string | undefined;
  readonly weight: number;
  /** Whether it goes on with the name that the want before it began. */
  readonly continues: boolean;
}

export interface Query {
  readonly terms: readonly QueryTerm[];
  /** Its names, if the rest are everyday words that only describe what is wanted of them. */
  readonly names: readonly QueryTerm[];
  /** Quoted phrases, as `wording` gives them. */
  readonly phrases: readonly string[];
}

const READ_CHARACTERS = 1000;
const MOST_WANTS = 40;
const MOST_CORRECTIONS = 8;
/** With this many terms outside them, quotation marks report speech; they do not ask for those exact words. */
const SENTENCE_TERMS = 7;
/** A file name or an address writes version 5.6 as "5-6". */
const SPLIT_VERSION = /([a-z][ -]?\d)[ -](\d)(?![\w.,%])/gi;

export function parseQuery(source: string, index: InvertedIndex, spell: SpellChecker): Query {
  const text = toPlainText(source.slice(0, READ_CHARACTERS));
  const typed = rejoined(tokenize(text.replace(SPLIT_VERSION, "$1.$2")), index);
  const tokens = toContentTokens(corrected(typed, index, spell));
  const all = tokens.map((token, at) => ({ token, want: wantAt(tokens, at, index) }));
  const subject = all.filter(({ token }) => !framingWords.has(token.word) || token.stem !== stem(token.word));
  const terms = new Map((subject.length > 0 ? subject : all).map(({ want }) => [want.term, want]));
  const particular = subject.filter(({ token }) => !isEveryday(token.stem)).slice(0, MOST_WANTS);
  const named = particular.every(({ token }) => index.spellings.get(token.word) === false);
  return {
    terms: [...terms.values()].slice(0, MOST_WANTS),
    names: named ? particular.map(({ want }) => want) : [],
    phrases: phrasesOf(text),
  };
}

/** A text's words between spaces, so that one wording contains another exactly when it has that phrase. */
export function toPhraseText(text: string): string {
  return tokenize(text).reduce((words, token) => `${words}${token.stem} `, " ");
}

function phrasesOf(text: string): string[] {
  const parts = text.split('"');
  const isQuoted = (at: number): boolean => at % 2 === 1 && at < parts.length - 1;
  const phrases = parts.filter((_, at) => isQuoted(at)).map(toPhraseText);
  if (phrases.length === 0) return phrases;
  const outside = toContentTokens(tokenize(parts.filter((_, at) => !isQuoted(at)).join(" ")));
  return outside.length >= SENTENCE_TERMS ? [] : [...new Set(phrases)].filter((phrase) => phrase !== " ");
}

function wantAt(tokens: readonly Token[], at: number, index: InvertedIndex): QueryTerm {
  const { text, stem, figure, joined } = tokens[at] as Token;
  // A code such as "K3" names its product without help.
  const version = figure || !index.postings.has(stem) ? findVersionAt(tokens, at) : undefined;
  const term = version ?? stem;
  return {
    term,
    fallback: version && stem.includes(".") ? stem : synsetByTerm.get(term),
    weight: idf(index, term),
    continues: joined && /^[^a-z]/.test(text) && /^[A-Z]/.test(tokens[at - 1]?.text ?? ""),
  };
}

/** Reads "deep seek" as the name that the wire writes in one word. */
function rejoined(tokens: readonly Token[], { spellings }: InvertedIndex): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    const last = result.at(-1);
    const word = `${last?.word}${token.word}`;
    if (last && token.joined && !token.figure && spellings.get(word) === false) {
      result[result.length - 1] = { ...last, word, stem: stem(word) };
    } else result.push(token);
  }
  return result;
}

function corrected(tokens: readonly Token[], { postings, spellings }: InvertedIndex, spell: SpellChecker): Token[] {
  let tries = 0;
  return tokens.map((token) => {
    const known = postings.has(token.stem) || spellings.has(token.word) || isListed(token.stem);
    if (known || token.figure || ignoredWords.has(token.word) || framingWords.has(token.word)) return token;
    const word = tries++ < MOST_CORRECTIONS ? spell(token.word) : undefined;
    return word ? { ...token, word, stem: stem(word) } : token;
  });
}
