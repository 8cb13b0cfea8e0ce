// Aligns each word of a claim with the words of a story that say the same.

import { stem } from "../text/lexicon.ts";
import { backsFigure } from "./figures.ts";
import { getLexicon } from "./lexicon/senses.ts";
import { getNeighbor, getText, isListed, type Sentence, type Word } from "./parse-sentence.ts";

/** A claim beside the text of the stories that should back it. */
export interface Alignment {
  readonly claim: Sentence;
  readonly story: readonly Sentence[];
  readonly storyWords: readonly Word[];
  /** For each word of the claim, the story's words that are the same word, name or figure. */
  readonly same: ReadonlyMap<Word, readonly Word[]>;
  /** Those, and its synonyms. */
  readonly similar: ReadonlyMap<Word, readonly Word[]>;
  /** The same words if there are any, or else the synonyms that no other word of the claim repeats as they stand. */
  readonly closest: ReadonlyMap<Word, readonly Word[]>;
}

const MIN_SHARED_PREFIX = 5;

export function align(claim: Sentence, story: readonly Sentence[]): Alignment {
  const storyWords = story.flatMap(({ words }) => words);
  const same = new Map<Word, Word[]>();
  const similar = new Map<Word, Word[]>();
  for (const word of claim.words) {
    const matches = storyWords.filter((other) => isSame(word, other));
    const takesSynonyms = word.kind !== "figure" && (word.kind !== "name" || word.index === 0);
    const synonyms = takesSynonyms
      ? storyWords.filter((other) => isSynonym(word, other) || isConverse(word, other))
      : [];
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
  const taken = new Set(
    [...same].flatMap(([{ kind }, matches]) => (kind !== "function" && matches.length === 1 ? matches : [])),
  );
  const closest = new Map(
    [...same].map(([word, matches]) => [
      word,
      matches.length > 0 ? matches : (similar.get(word) ?? []).filter((other) => !taken.has(other)),
    ]),
  );
  return { claim, story, storyWords, same, similar, closest };
}

export function getMatches({ closest }: Alignment, word: Word): readonly Word[] {
  return closest.get(word) ?? [];
}

/** Where a story has a word several times, those among the same words as in the claim. */
export function getLikeliestMatches(alignment: Alignment, word: Word): readonly Word[] {
  const matches = getMatches(alignment, word);
  const inContext = matches.filter((match) => countSharedNeighbors(alignment, word, match) > 0);
  return inContext.length > 0 ? inContext : matches;
}

export function isFound(alignment: Alignment, word: Word): boolean {
  return getMatches(alignment, word).length > 0;
}

/** The words of the claim that a word of the story stands for. */
export function findClaimWords(alignment: Alignment, storyWord: Word): Word[] {
  return alignment.claim.words.filter((word) => getMatches(alignment, word).includes(storyWord));
}

/** How many of the words near a word of the claim are also near a word of the story. */
export function countSharedNeighbors({ similar }: Alignment, claimed: Word, stated: Word, reach = 2): number {
  const listNear = (word: Word): Word[] => {
    const words = word.sentence.words.filter(
      (other) => other === word || (other.kind !== "function" && other.clause === word.clause),
    );
    const at = words.indexOf(word);
    return words.slice(Math.max(0, at - reach), at + reach + 1).filter((other) => other !== word);
  };
  const near = listNear(stated);
  return listNear(claimed).filter((word) => intersects(similar.get(word) ?? [], near)).length;
}

function isSame(claimed: Word, stated: Word): boolean {
  if (claimed.figure && stated.figure) return backsFigure(stated.figure, claimed.figure);
  // "A year" is also "annual", but "ten years" is not.
  if (claimed.figure)
    return (
      /^an? /i.test(getText(claimed)) && claimed.figure.unit === "minutes" && intersects(claimed.senses, stated.senses)
    );
  if (intersects(claimed.forms, stated.forms)) return true;
  if (claimed.kind === "function" || stated.kind === "function") return false;
  if (intersects(claimed.compounds, stated.forms) || intersects(claimed.forms, stated.compounds)) return true;
  if (claimed.kind === "name") return isDemonym(claimed.word, stated.word) || isDemonym(stated.word, claimed.word);
  return isDerivation(stem(claimed.word), stem(stated.word));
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
  const phrasal = entries.filter((entry) => /_(?:up|down|off|out|back|awai|to)$/.test(entry));
  return phrasal.length > 0 ? phrasal : entries;
}

function isSynonym(claimed: Word, stated: Word): boolean {
  if (claimed.kind === "name" && stated.kind === "name") return false;
  return intersects(claimed.senses, stated.senses) && !isOpposite(claimed, stated);
}

/** "B sells to A" for "A buys from B": an opposite with a direction, between names that have changed sides. */
function isConverse(claimed: Word, stated: Word): boolean {
  const hasDirection = (word: Word): boolean =>
    isListed(word, getLexicon().converse) || [1, 2].some((offset) => getNeighbor(word, offset)?.word === "than");
  const listNames = ({ sentence, index }: Word, side: number): Word[] =>
    sentence.words.filter((word) => word.kind === "name" && Math.sign(word.index - index) === side);
  const crosses = (side: number): boolean =>
    listNames(claimed, side).some((name) => listNames(stated, -side).some((other) => isSame(name, other)));
  return hasDirection(claimed) && hasDirection(stated) && isOpposite(claimed, stated) && crosses(-1) && crosses(1);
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

/** "Texan" for Texas, "Vietnamese" for Vietnam. */
function isDemonym(adjective: string, place: string): boolean {
  const root = /^(.{3,}?)(?:ese|i?ans?|is?)$/.exec(adjective)?.[1];
  return root !== undefined && place.startsWith(root) && /^(?:|[aeoy]|ia|as)$/.test(place.slice(root.length));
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
