// Aligns each word of a claim with the words of a story that say the same.

import { stem } from "../text/lexicon.ts";
import { backsFigure } from "./figures.ts";
import { getLexicon } from "./lexicon/senses.ts";
import { getText, type Sentence, type Word } from "./parse-sentence.ts";

/** A claim beside the text of the stories that should back it. */
export interface Alignment {
  readonly claim: Sentence;
  readonly story: readonly Sentence[];
  readonly storyWords: readonly Word[];
  /** For each word of the claim, the story's words that are the same word, name or figure. */
  readonly same: ReadonlyMap<Word, readonly Word[]>;
  /** Those, and its synonyms. */
  readonly similar: ReadonlyMap<Word, readonly Word[]>;
}

const MIN_SHARED_PREFIX = 5;

export function align(claim: Sentence, story: readonly Sentence[]): Alignment {
  const storyWords = story.flatMap(({ words }) => words);
  const same = new Map<Word, Word[]>();
  const similar = new Map<Word, Word[]>();
  for (const word of claim.words) {
    const matches = storyWords.filter((other) => isSame(word, other));
    const takesSynonyms = word.kind !== "figure" && (word.kind !== "name" || word.index === 0);
    const synonyms = takesSynonyms ? storyWords.filter((other) => isSynonym(word, other)) : [];
    same.set(word, matches);
    similar.set(word, [...new Set([...matches, ...synonyms])]);
  }
  const link = (words: readonly Word[], others: readonly Word[]): void => {
    for (const word of others.length > 0 ? words : [])
      for (const map of [same, similar]) map.get(word)?.push(...others);
  };
  for (const word of claim.words)
    link(
      [word],
      story.flatMap((sentence) => findExpansion(word, sentence)),
    );
  for (const word of storyWords) link(findExpansion(word, claim), [word]);
  return { claim, story, storyWords, same, similar };
}

/** The closest counterparts of a word of the claim: the same word if the story has it, or else its synonyms. */
export function getMatches({ same, similar }: Alignment, word: Word): readonly Word[] {
  const matches = same.get(word) ?? [];
  return matches.length > 0 ? matches : (similar.get(word) ?? []);
}

export function isFound(alignment: Alignment, word: Word): boolean {
  return getMatches(alignment, word).length > 0;
}

/** The words of the claim that a word of the story stands for. */
export function findClaimWords({ claim, similar }: Alignment, storyWord: Word): Word[] {
  return claim.words.filter((word) => similar.get(word)?.includes(storyWord));
}

export function isSame(claimed: Word, stated: Word): boolean {
  if (claimed.figure && stated.figure) return backsFigure(stated.figure, claimed.figure);
  // "A year" is also "annual", but "ten years" is not.
  if (claimed.figure)
    return (
      /^an? /i.test(getText(claimed)) && claimed.figure.unit === "minutes" && intersects(claimed.senses, stated.senses)
    );
  if (intersects(claimed.forms, stated.forms)) return true;
  if (claimed.kind === "function" || stated.kind === "function") return false;
  if (intersects(claimed.compounds, stated.forms) || intersects(claimed.forms, stated.compounds)) return true;
  return claimed.kind !== "name" && isDerivation(stem(claimed.word), stem(stated.word));
}

export function isOpposite(a: Word, b: Word): boolean {
  const isNegated = (word: Word, base: Word): boolean =>
    base.word.length > 3 && /^(?:un|non|dis|in|im|il|ir)(.+)/.exec(word.word)?.[1] === base.word;
  const { antonyms } = getLexicon();
  return (
    getClosestEntries(a).some((entry) => intersects(antonyms.get(entry) ?? [], getClosestEntries(b))) ||
    isNegated(a, b) ||
    isNegated(b, a)
  );
}

export function intersects<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.some((item) => b.includes(item));
}

/** In "call off" and "give up", the phrase has the meaning and its words do not. */
export function getClosestEntries({ entries }: Word): readonly string[] {
  const phrasal = entries.filter((entry) => /_(?:up|down|off|out|back|awai)$/.test(entry));
  return phrasal.length > 0 ? phrasal : entries;
}

function isSynonym(claimed: Word, stated: Word): boolean {
  if (claimed.kind === "name" && stated.kind === "name") return false;
  return intersects(claimed.senses, stated.senses) && !isOpposite(claimed, stated);
}

/** Stems that differ only at the end, such as those of "resilient" and "resiliency". */
function isDerivation(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return (
    short.length >= MIN_SHARED_PREFIX &&
    long.length - short.length <= 3 &&
    long.startsWith(short.length > 6 ? short.slice(0, -1) : short)
  );
}

/** The words of a sentence whose initials spell an acronym. Two letters fit by chance, so they must fit a name. */
function findExpansion(acronym: Word, sentence: Sentence): Word[] {
  const letters = /^([A-Z]{2,5})s?$/.exec(getText(acronym))?.[1]?.toLowerCase();
  if (!letters) return [];
  const words = sentence.words.filter(({ word }) => !/^(?:of|and|for|the)$/.test(word));
  const fits = (word: Word | undefined, letter: string): boolean =>
    word?.word[0] === letter && (letters.length > 2 ? word.kind !== "function" : word.kind === "name");
  const first = words.findIndex((_, at) => [...letters].every((letter, offset) => fits(words[at + offset], letter)));
  return first < 0 ? [] : words.slice(first, first + letters.length);
}
