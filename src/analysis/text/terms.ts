import { aliasesByStem, companyNamesByStem, ignoredWords, isEveryday, type Phrase } from "./lexicon.ts";
import type { Token } from "./tokenize.ts";

/** "5.6" or "K3", but not a year or a quarter. */
const VERSION = /^[a-pr-z]?\d{1,2}(?:\.\d+)*$/;

/** The tokens that carry meaning, with each alias replaced. */
export function toContentTokens(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let follows = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const alias = phraseAt(tokens, at, aliasesByStem);
    const ignored = !alias && isIgnored(token);
    if (alias) at += alias.stems.length - 1;
    if (!ignored) {
      const joined: boolean = token.joined && follows;
      kept.push(alias || joined !== token.joined ? { ...token, stem: alias?.term ?? token.stem, joined } : token);
    }
    follows = !ignored;
  }
  return kept;
}

/** The term for a product and its number, such as "gpt#5.6", when the token at this position is that number. */
export function findVersionAt(tokens: readonly Token[], at: number): string | undefined {
  const number = tokens[at];
  if (!number?.joined || number.figure?.measured || !VERSION.test(number.word)) return undefined;
  const product = tokens[at - 1];
  if (!product || product.figure) return undefined;
  if (isEveryday(product.stem) && !number.word.includes(".")) return undefined;
  return `${product.stem}#${number.word.replace(/^[a-z]/, "")}`;
}

/** The company whose name, product or chief starts at this position. */
export function findCompanyAt(tokens: readonly Token[], at: number): string | undefined {
  return phraseAt(tokens, at, companyNamesByStem)?.term;
}

/** Whether every long word has a capital, so that capitals do not mark names. */
export function isTitleCase(tokens: readonly Token[]): boolean {
  return !tokens.some(({ text }) => /^[a-z]{4}/.test(text));
}

/** Whether its spelling marks the token as a name wherever it stands. */
export function isSpelledAsName({ text, opens }: Token, titleCase: boolean): boolean {
  return /.[A-Z]/.test(text) || (!opens && !titleCase && /^[A-Z]/.test(text));
}

/** Whether the two are everyday words that their capitals make into one name. */
export function continuesTitle(token: Token, before: Token | undefined): boolean {
  const isCapitalised = ({ text, stem }: Token): boolean => /^[A-Z]/.test(text) && isEveryday(stem);
  return token.joined && before !== undefined && isCapitalised(before) && isCapitalised(token);
}

function isIgnored({ text, word }: Token): boolean {
  return ignoredWords.has(word) || (word.length === 1 && word >= "a" && word <= "z" && text !== "X");
}

function phraseAt(
  tokens: readonly Token[],
  at: number,
  phrases: ReadonlyMap<string, readonly Phrase[]>,
): Phrase | undefined {
  return phrases
    .get(tokens[at]?.stem ?? "")
    ?.find(({ stems }) => stems.every((stem, offset) => tokens[at + offset]?.stem === stem));
}
