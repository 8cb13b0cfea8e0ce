import type { Story } from "../../../generated/schemas.ts";
import {
  aliasesByStem,
  companyNamesByStem,
  companyOfPublisher,
  ignoredWords,
  isEveryday,
  type Phrase,
  senseOfTerm,
} from "./lexicon.ts";
import { type Figure, type Token, tokenise } from "./tokens.ts";

/** Where a term stands in a story, from the weakest evidence to the strongest. */
export const Place = { implied: 0, body: 1, lead: 2, headline: 3 } as const;
export type Place = (typeof Place)[keyof typeof Place];

/** What a story, headline or claim says, in a form that can be compared. */
export interface Reading {
  readonly terms: Map<string, Place>;
  /** The people, companies, products and places that the headline names. */
  readonly names: Set<string>;
  /** The sums of money in the headline, and in the whole text. */
  readonly headlineSums: Figure[];
  readonly sums: Figure[];
  /** Numbered products, as "gpt#5.6". */
  readonly versions: string[];
}

const READ_CHARACTERS = 1000;
const LEAD_TOKENS = 24;
const VERSION = /^(?:[a-z]?\d{1,2}(?:\.\d+)*)$/;

/** Reads a story's headline and summary. A company's own blog rarely names it, so its publisher does. */
export function readStory(story: Story, seen?: (token: Token) => void): Reading {
  const reading = readHeadline(story.headline, seen);
  for (const summary of summariesOf(story)) {
    const tokens = termsOf(summary);
    if (seen) tokens.forEach(seen);
    note(reading, tokens, Place.lead);
  }
  const company = companyOfPublisher.get(story.original_publisher);
  if (company) place(reading, company, Place.lead);
  return reading;
}

export function readHeadline(headline: string, seen?: (token: Token) => void): Reading {
  const reading: Reading = { terms: new Map(), names: new Set(), headlineSums: [], sums: [], versions: [] };
  const tokens = termsOf(headline);
  if (seen) tokens.forEach(seen);
  note(reading, tokens, Place.headline);
  reading.headlineSums.push(...reading.sums);
  const titleCase = tokens.filter(({ text }) => /^[a-z]{4}/.test(text)).length === 0;
  for (const token of tokens) if (isName(token, titleCase)) reading.names.add(token.stem);
  return reading;
}

/** The summaries that say more than the headline or each other. */
export function summariesOf({ headline, summary_short: short, summary_medium: medium }: Story): string[] {
  const longer = medium === headline ? [] : [medium];
  return short === headline || medium.includes(short) ? longer : [short, ...longer];
}

/** The tokens that carry meaning, with each alias replaced. */
export function termsOf(text: string): Token[] {
  return meaningful(tokenise(text.slice(0, READ_CHARACTERS)));
}

export function meaningful(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let follows = false;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const alias = phraseAt(tokens, at, aliasesByStem);
    const ignored = !alias && (ignoredWords.has(token.word) || /^[a-z]$/.test(token.word));
    if (alias) at += alias.stems.length - 1;
    if (!ignored) {
      const joined: boolean = token.joined && follows;
      kept.push(alias || joined !== token.joined ? { ...token, stem: alias?.term ?? token.stem, joined } : token);
    }
    follows = !ignored;
  }
  return kept;
}

/** The term for a product and the number after it, when the token at this position is such a number. */
export function versionAt(tokens: readonly Token[], at: number): string | undefined {
  const [product, number] = [tokens[at - 1], tokens[at]];
  if (!product || !number?.joined || product.figure || number.figure?.measured) return undefined;
  if (!VERSION.test(number.word) || isEveryday(product.stem)) return undefined;
  return `${product.stem}#${number.word.replace(/^[a-z]/, "")}`;
}

function note(reading: Reading, tokens: readonly Token[], start: Place): void {
  tokens.forEach((token, at) => {
    const where = start === Place.lead && at >= LEAD_TOKENS ? Place.body : start;
    place(reading, token.stem, where);
    const sense = senseOfTerm.get(token.stem);
    if (sense) place(reading, sense, where);
    const company = phraseAt(tokens, at, companyNamesByStem);
    if (company) place(reading, company.term, where === Place.headline ? Place.lead : Place.implied);
    if (token.figure?.unit && token.figure.unit !== "%") reading.sums.push(token.figure);
    const version = versionAt(tokens, at);
    if (!version) return;
    reading.versions.push(version);
    place(reading, version, where);
    place(reading, version.replace(/\..*/, ""), Place.implied);
  });
}

function place({ terms }: Reading, term: string, where: Place): void {
  if ((terms.get(term) ?? -1) < where) terms.set(term, where);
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

function isName({ text, stem, figure, opens }: Token, titleCase: boolean): boolean {
  if (figure || isEveryday(stem)) return false;
  if (companyNamesByStem.get(stem)?.some(({ stems }) => stems.length === 1) || /.[A-Z]/.test(text)) return true;
  return /^[A-Z]/.test(text) && (opens || !titleCase);
}
