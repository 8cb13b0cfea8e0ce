// Turns tokens into index terms: removes stop words, resolves aliases, and recognizes names and versions.

import { aliasesByStem, companyNamesByStem, isDictionaryWord, type Phrase, stopWords } from "./lexicon.ts";
import type { Token } from "./tokenize.ts";

/** "5.6" or "K3", but not a year or a quarter. */
const VERSION = /^[a-pr-z]?\d{1,2}(?:\.\d+)*$/;

/** Removes stop words and replaces each alias with its canonical term. */
export function toContentTokens(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let keptPrevious = false;
  for (let position = 0; position < tokens.length; position++) {
    const token = tokens[position] as Token;
    const alias = findAliasAt(tokens, position);
    const isDropped = !alias && isStopWord(token);
    if (alias) position += alias.stems.length - 1;
    if (!isDropped) {
      const isAdjacent: boolean = token.isAdjacent && keptPrevious;
      kept.push(
        alias || isAdjacent !== token.isAdjacent ? { ...token, stem: alias?.term ?? token.stem, isAdjacent } : token,
      );
    }
    keptPrevious = !isDropped;
  }
  return kept;
}

/** If the token at this position is a version number, returns a term for the product and version, such as "gpt#5.6". */
export function findVersionAt(tokens: readonly Token[], position: number): string | undefined {
  const number = tokens[position];
  if (!number?.isAdjacent || number.figure?.isQuantity || !VERSION.test(number.word)) return undefined;
  const product = tokens[position - 1];
  if (!product || product.figure) return undefined;
  if (isDictionaryWord(product.stem) && !number.word.includes(".")) return undefined;
  return `${product.stem}#${number.word.replace(/^[a-z]/, "")}`;
}

/** Finds the alias that starts at this position, such as "hugging face". */
export function findAliasAt(tokens: readonly Token[], position: number): Phrase | undefined {
  return findPhraseAt(tokens, position, aliasesByStem);
}

/** Finds the company whose name, product or executive starts at this position. */
export function findCompanyAt(tokens: readonly Token[], position: number): string | undefined {
  return findPhraseAt(tokens, position, companyNamesByStem)?.term;
}

/** Whether every long word is capitalized, in which case capitals do not indicate names. */
export function isTitleCase(tokens: readonly Token[]): boolean {
  return !tokens.some(({ text }) => /^[a-z]{4}/.test(text));
}

/** Whether the token's capitalization indicates a name. */
export function isSpelledAsName({ text, startsClause }: Token, titleCase: boolean): boolean {
  return /.[A-Z]/.test(text) || (!startsClause && !titleCase && /^[A-Z]/.test(text));
}

/** Whether two adjacent dictionary words are both capitalized and so form a name, such as "Thinking Machines". */
export function continuesCompoundName(token: Token, previous: Token | undefined): boolean {
  const isCapitalized = ({ text, stem }: Token): boolean => /^[A-Z]/.test(text) && isDictionaryWord(stem);
  return token.isAdjacent && previous !== undefined && isCapitalized(previous) && isCapitalized(token);
}

function isStopWord({ text, word }: Token): boolean {
  return stopWords.has(word) || (word.length === 1 && word >= "a" && word <= "z" && text !== "X");
}

function findPhraseAt(
  tokens: readonly Token[],
  position: number,
  phrases: ReadonlyMap<string, readonly Phrase[]>,
): Phrase | undefined {
  return phrases
    .get(tokens[position]?.stem ?? "")
    ?.find(({ stems }) => stems.every((stem, offset) => tokens[position + offset]?.stem === stem));
}
