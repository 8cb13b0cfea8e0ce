// Parses a sentence into words, each with its class, its senses and its clause.

import { companyNamesByStem, stem } from "../text/lexicon.ts";
import { toPlainText } from "../text/tokenize.ts";
import { completeRangeStart, type Figure, parseFigure, type RawToken } from "./figures.ts";
import { getLexicon, isLightWord, isOrdinaryWord, isPastForm, toLemma } from "./lexicon/senses.ts";

export interface Sentence {
  readonly text: string;
  readonly words: readonly Word[];
  readonly isHeadline: boolean;
}

/** A word, or all the words of one figure. */
export interface Word {
  readonly sentence: Sentence;
  readonly index: number;
  /** Offsets into the sentence's text. */
  readonly start: number;
  readonly end: number;
  /** In lower case, without accents or a possessive. */
  readonly word: string;
  /** The characters between it and the previous word. */
  readonly gap: string;
  readonly isPossessive: boolean;
  /** The words of one clause have the same number. */
  readonly clause: number;
  /** A light word adds no fact by itself: see `LIGHT_WORDS`. */
  kind: "function" | "light" | "content" | "name" | "figure";
  figure: Figure | undefined;
  /** Its lemma, then the lexicon's phrases that it is part of. */
  readonly entries: string[];
  /** Two words with a form in common are the same word or name, however it is spelled. */
  readonly forms: string[];
  /** The lemmas of it joined to each neighbour, since "auto-delete" is also written "autodelete". */
  readonly compounds: string[];
  readonly senses: string[];
}

interface Token extends RawToken {
  readonly start: number;
  readonly end: number;
  readonly isPossessive: boolean;
}

const TOKEN =
  /[\p{Sc}%×]|\d{1,3}(?:,\d{3})+(?!\d)|\d{1,18}(?:\.\d+)*|(?:[A-Za-z]\.){2,}|[A-Za-z]{1,2}\d+(?:\.\d+)*[a-z]*(?:['’]s\b)?|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{M}]{1,40}(?:['’][A-Za-z]{1,2}\b)?/gu;
const CLAUSE_PUNCTUATION = /[,;:()—–|?!]|\. | -+ /;
const CONJUNCTION =
  /^(?:after|although|amid|as|because|before|but|despite|following|if|since|so|though|unless|until|when|where|whereas|which|while|who|whose)$/;
/** The ends of phrases that an object can split, as in "turn all AI features off". These are lemmas. */
const SEPARABLE = /^(?:up|down|off|out|back|awai|to court)$/;
const MAX_PARTICLE_DISTANCE = 3;
const PLURAL_VERB = /^(?:are|were|have|will|can|could|may|\w+ed)$/;
const FINITE_VERB = /^(?:has|had|is|was|will|would|can|could|may|might|does|did|now|just|\w+(?:s|ly))$/;

export function parseSentence(text: string, isHeadline = false): Sentence {
  const words: Word[] = [];
  const sentence = { text, words, isHeadline };
  const tokens = tokenize(text);
  let clause = 0;
  for (let at = 0; at < tokens.length; ) {
    const { start, gap, word: first } = tokens[at] as Token;
    const parsed = isRate(first, words) ? undefined : parseFigure(tokens, at);
    at = parsed?.end ?? at + 1;
    const { end, word, isPossessive } = tokens[at - 1] as Token;
    if (CLAUSE_PUNCTUATION.test(gap) || (CONJUNCTION.test(word) && !isComparison(tokens, at - 1))) clause++;
    const lemma = toLemma(word);
    words.push({
      sentence,
      index: words.length,
      start,
      end,
      word,
      gap,
      isPossessive,
      clause,
      kind: "figure",
      figure: parsed?.figure,
      entries: [lemma],
      forms: [lemma],
      compounds: [],
      senses: [],
    });
  }
  for (const word of words) addPhrases(word);
  const isTitleCase = !words.some((word) => /^[a-z]{5}/.test(getText(word))) && words.length > 3;
  for (const word of words) {
    if (word.figure) completeRange(word);
    else word.kind = classify(word, isTitleCase);
    addSenses(word);
  }
  return sentence;
}

/** The text from one word to another, as it is written. */
export function getText(first: Word, last: Word = first): string {
  return first.sentence.text.slice(first.start, last.end);
}

export function getNeighbor(word: Word, offset: number): Word | undefined {
  return word.sentence.words[word.index + offset];
}

/** Whether a word says something by itself. */
export function isTerm({ kind }: Word): boolean {
  return kind !== "function" && kind !== "light";
}

/** Whether only a space or a hyphen lies between a word and the one before it. */
export function isAdjacent(word: Word | undefined): word is Word {
  return word !== undefined && word.index > 0 && /^[\s‑./&-]?$/.test(word.gap);
}

/** Whether the word, alone or as part of a phrase, is on one of the lexicon's lists. */
export function isListed(word: Word, list: ReadonlySet<string>): boolean {
  return word.entries.some((entry) => list.has(entry));
}

/** The company that a word names, or whose product or executive it names. */
export function findCompany(word: Word): string | undefined {
  const spells = (part: string, offset: number): boolean => stem(getNeighbor(word, offset)?.word ?? "") === part;
  return companyNamesByStem.get(stem(word.word))?.find(({ stems }) => stems.every(spells))?.term;
}

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const { 0: spelling, index: start } of text.matchAll(TOKEN)) {
    const gap = text.slice(tokens.at(-1)?.end ?? 0, start);
    const end = start + spelling.length;
    const [base = "", clitic] = toPlainText(spelling).toLowerCase().split("'");
    // Only its capitals tell the country from the pronoun.
    const plain = /^U\.?S\.?(?:['’]s)?$/.test(spelling) ? "usa" : /\d/.test(base) ? base : base.replaceAll(".", "");
    const word = clitic === "t" || plain === "cannot" ? "not" : clitic === "ll" ? "will" : plain;
    tokens.push({
      word,
      gap,
      start,
      end,
      isPossessive: clitic === "s" || /^s['’] /.test(text.slice(end - 1, end + 2)),
    });
  }
  return tokens;
}

/** Whether the "as" at a position is part of "as much as" or "such as". */
export function isComparison(words: readonly Pick<Word, "word">[], at: number): boolean {
  return (
    words[at]?.word === "as" &&
    (words[at - 1]?.word === "such" || [at - 2, at + 2].some((other) => words[other]?.word === "as"))
  );
}

/** In "$100 a month", "a month" is no duration, and in "per second", "second" is no ordinal. */
function isRate(word: string, before: readonly Word[]): boolean {
  if (word === "second") return before.at(-1)?.word === "per";
  return (
    /^an?$/.test(word) &&
    before.slice(-3).some(({ figure }) => figure) &&
    !/^(?:to|for|in)$/.test(before.at(-1)?.word ?? "")
  );
}

function completeRange(word: Word): void {
  const next = getNeighbor(word, 1);
  const end = /^[–-]$/.test(next?.gap ?? "")
    ? next
    : /^(?:to|and|or)$/.test(next?.word ?? "")
      ? getNeighbor(word, 2)
      : undefined;
  const isVersion = isAdjacent(word) && getNeighbor(word, -1)?.kind === "name" && !word.figure?.unit;
  if (word.figure && end?.figure && !isVersion) word.figure = completeRangeStart(word.figure, end.figure);
}

function addPhrases(word: Word): void {
  const next = getNeighbor(word, 1);
  if (isAdjacent(next) && !word.figure && !next.figure) {
    const joined = toLemma(word.word + next.word);
    for (const part of [word, next]) {
      part.compounds.push(joined);
      if (next.gap !== " " && getLexicon().senses.has(joined)) part.entries.push(joined);
    }
  }
  const { words } = word.sentence;
  for (const [first, ...rest] of getLexicon().phrases.get(word.entries[0] ?? "") ?? []) {
    const maxGap = SEPARABLE.test(rest.join(" ")) || first === "sell" ? MAX_PARTICLE_DISTANCE : 0;
    for (let start = word.index + 1; start <= word.index + 1 + maxGap; start++) {
      const parts = words.slice(start, start + rest.length);
      if (
        !rest.every(
          (lemma, at) => parts[at]?.entries[0] === lemma && (maxGap === 0 || parts[at]?.clause === word.clause),
        )
      )
        continue;
      for (const part of [word, ...parts]) part.entries.push([first, ...rest].join("_"));
      break;
    }
  }
}

function addSenses({ entries, forms, senses }: Word): void {
  const lexicon = getLexicon();
  for (const entry of entries) {
    forms.push(...(lexicon.variants.get(entry) ?? []));
    senses.push(...(lexicon.senses.get(entry) ?? []));
  }
}

function classify(word: Word, isTitleCase: boolean): Word["kind"] {
  const { functionWords, material } = getLexicon();
  if (isName(word, isTitleCase)) return "name";
  if (functionWords.has(word.word) || /^[\p{Sc}%×a-z]$/u.test(word.word)) return "function";
  return isLightWord(word.word) && !isListed(word, material) ? "light" : "content";
}

function isName(word: Word, isTitleCase: boolean): boolean {
  const { functionWords, capitalized } = getLexicon();
  const text = getText(word);
  if (!/\p{Lu}/u.test(text) || isListed(word, capitalized)) return false;
  const isInitial = word.index === 0 || /[.:?!"“‘—]| '/.test(word.gap);
  if (functionWords.has(word.word) || word.word.length === 1)
    return !isInitial && !isTitleCase && /^(?:May|[A-HJ-Z])$/.test(text);
  if (/.\p{Lu}/u.test(text) || (!isInitial && !isTitleCase)) return true;
  if (findCompany(word)) return true;
  const next = getNeighbor(word, 1);
  // "Jitters about", "Appetite for": a name seldom takes a preposition.
  if (!isOrdinaryWord(word.word))
    return isTitleCase || !/^(?:of|for|about|over|in|at|from|on|among|between|that)$/.test(next?.word ?? "");
  if (isTitleCase || /(?:s|ing|ed|ly)$/.test(word.word)) return false;
  // A singular noun needs an article, so one that stands alone as the subject is a name: "Notion has", "Box's".
  return !isListed(word, getLexicon().uncountable) && (word.isPossessive || isFiniteVerb(next));
}

/** Whether a word that follows a singular subject looks like its verb, or like an adverb before that. */
export function isFiniteVerb(word: Word | undefined): boolean {
  if (word?.gap !== " " || /^(?:as|its|this|across|versus|plus|towards|less)$/.test(word.word)) return false;
  const isPluralNoun =
    /[^a]s$/.test(word.word) && word.word !== "is" && PLURAL_VERB.test(getNeighbor(word, 1)?.word ?? "");
  return (FINITE_VERB.test(word.word) || isPastForm(word.word)) && !isPluralNoun;
}
