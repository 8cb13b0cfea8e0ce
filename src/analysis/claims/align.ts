// Aligns each word of a claim with the words of a story that say the same.

import { appendTo } from "../../lib/arrays.ts";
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
  /** The inverse of `closest`. */
  readonly users: ReadonlyMap<Word, readonly Word[]>;
}

const MIN_SHARED_PREFIX = 5;
/** Words that are spelled alike begin with this many of the same letters. */
const KEY_LETTERS = 3;
const UNABBREVIATED = new Set(["of", "and", "for", "the"]);
const wordsByKey = new WeakMap<Sentence, ReadonlyMap<string, readonly Word[]>>();

export function align(claim: Sentence, story: readonly Sentence[]): Alignment {
  const storyWords = story.flatMap(({ words }) => words);
  const same = new Map<Word, Word[]>();
  const similar = new Map<Word, Word[]>();
  for (const word of claim.words) {
    const keys = listKeys(word);
    const related = story.flatMap((sentence) => findByKeys(sentence, keys));
    const matches = [...related.filter((other) => isSame(word, other)), ...findExpansions(word, story)];
    const takesSynonyms = word.kind !== "figure" && (word.kind !== "name" || word.index === 0);
    const synonyms = takesSynonyms ? related.filter((other) => isSynonym(word, other)) : [];
    const converses = takesSynonyms && hasDirection(word) ? storyWords.filter((other) => isConverse(word, other)) : [];
    same.set(word, matches);
    similar.set(word, [...new Set([...matches, ...synonyms, ...converses])]);
  }
  for (const acronym of storyWords) {
    for (const word of findExpansions(acronym, [claim]))
      for (const map of [same, similar]) map.get(word)?.push(acronym);
  }
  const taken = new Set(
    [...same].flatMap(([{ kind }, matches]) => (kind !== "function" && matches.length === 1 ? matches : [])),
  );
  const closest = new Map<Word, Word[]>();
  const users = new Map<Word, Word[]>();
  for (const [word, exact] of same) {
    const matches = exact.length > 0 ? exact : (similar.get(word) ?? []).filter((other) => !taken.has(other));
    closest.set(word, matches);
    for (const match of matches) appendTo(users, match, word);
  }
  return { claim, story, storyWords, same, similar, closest, users };
}

/** Two words can be the same or synonyms only if they have a key in common. */
function listKeys({ word, figure, forms, compounds, senses }: Word): string[] {
  return [figure ? "#" : `^${word.slice(0, KEY_LETTERS)}`, ...forms, ...compounds, ...senses];
}

function findByKeys(sentence: Sentence, keys: readonly string[]): Word[] {
  let index = wordsByKey.get(sentence);
  if (!index) {
    const built = new Map<string, Word[]>();
    for (const word of sentence.words) for (const key of listKeys(word)) appendTo(built, key, word);
    wordsByKey.set(sentence, built);
    index = built;
  }
  const found = new Set<Word>();
  for (const key of keys) for (const word of index.get(key) ?? []) found.add(word);
  return [...found].sort((a, b) => a.index - b.index);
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
export function findClaimWords({ users }: Alignment, storyWord: Word): readonly Word[] {
  return users.get(storyWord) ?? [];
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
  const isNegated = ({ word }: Word, { word: base }: Word): boolean =>
    base.length > 3 && word.endsWith(base) && /^(?:un|non|dis|in|im|il|ir)$/.test(word.slice(0, -base.length));
  const { antonyms } = getLexicon();
  return (
    getClosestEntries(a).some(
      (entry) => antonyms.has(entry) && intersects(getClosestEntries(b), antonyms.get(entry) ?? []),
    ) ||
    isNegated(a, b) ||
    isNegated(b, a)
  );
}

export function intersects<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.some((item) => b.includes(item));
}

/** In "call off" and "give up", the phrase has the meaning and its words do not. */
export function getClosestEntries({ entries }: Word): readonly string[] {
  if (entries.length === 1) return entries;
  const phrasal = entries.filter((entry) => /_(?:up|down|off|out|back|awai|to)$/.test(entry));
  return phrasal.length > 0 ? phrasal : entries;
}

function isSynonym(claimed: Word, stated: Word): boolean {
  if (claimed.kind === "name" && stated.kind === "name") return false;
  return intersects(claimed.senses, stated.senses) && !isOpposite(claimed, stated);
}

function hasDirection(word: Word): boolean {
  return isListed(word, getLexicon().converse) || [1, 2].some((offset) => getNeighbor(word, offset)?.word === "than");
}

/** "B sells to A" for "A buys from B": an opposite with a direction, between names that have changed sides. */
function isConverse(claimed: Word, stated: Word): boolean {
  const listNames = ({ sentence, index }: Word, side: number): Word[] =>
    sentence.words.filter((word) => word.kind === "name" && Math.sign(word.index - index) === side);
  const crosses = (side: number): boolean =>
    listNames(claimed, side).some((name) => listNames(stated, -side).some((other) => isSame(name, other)));
  return hasDirection(stated) && isOpposite(claimed, stated) && crosses(-1) && crosses(1);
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

/** The words whose initials spell an acronym. Two letters fit by chance, so they must fit a name. */
function findExpansions(acronym: Word, sentences: readonly Sentence[]): Word[] {
  const letters = acronym.word.length <= 6 && /^([A-Z]{2,5})s?$/.exec(getText(acronym))?.[1]?.toLowerCase();
  if (!letters) return [];
  const fits = (word: Word | undefined, letter: string): boolean =>
    word?.word[0] === letter && (letters.length > 2 ? word.kind !== "function" : word.kind === "name");
  return sentences.flatMap((sentence) => {
    const words = sentence.words.filter(({ word }) => !UNABBREVIATED.has(word));
    const first = words.findIndex(
      (word, at) =>
        word.word[0] === letters[0] && [...letters].every((letter, offset) => fits(words[at + offset], letter)),
    );
    return first < 0 ? [] : words.slice(first, first + letters.length);
  });
}
