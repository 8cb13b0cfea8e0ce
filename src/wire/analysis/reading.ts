import type { Story } from "../../../generated/schemas.ts";
import { type Doings, doingsOf, hasNegation } from "./doings.ts";
import { companyOfPublisher, isEveryday, isSense, kindsOfSense, leadIn, senseOf, senseOfTerm } from "./lexicon.ts";
import { companyAt, continuesTitle, isSpeltAsName, isTitleCase, meaningful, versionAt } from "./terms.ts";
import { type Figure, type Token, tokenise } from "./tokens.ts";

/** Where a term stands in a story, from the weakest evidence to the strongest. */
export const Place = { body: 0, lead: 1, headline: 2 } as const;
export type Place = (typeof Place)[keyof typeof Place];

/** What a story, headline or claim says, in a form that can be compared. */
export interface Reading {
  readonly terms: Map<string, Place>;
  /** For a term that continues a phrase, the term before it. */
  readonly follows: Map<string, string>;
  /** The people, companies, products and places that the headline names. */
  readonly names: Set<string>;
  /** The terms that continue a name made of everyday words, such as "Thinking Machines". */
  readonly titles: Set<string>;
  /** The sums of money in the headline, and in the whole text. */
  readonly headlineSums: Figure[];
  readonly sums: Figure[];
  readonly versions: string[];
  /** The kinds of event that the headline speaks of, and that the whole text does: see `kindsOfSense`. */
  headlineKinds: number;
  kinds: number;
  doings: Doings;
  /** Whether the headline has a "not" or a denial. */
  readonly negative: boolean;
}

type Observer = (tokens: readonly Token[]) => void;

const READ_CHARACTERS = 1000;
const LEAD_TOKENS = 24;

/** Reads a story's headline and summary. A company's own blog rarely names it, so its publisher does. */
export function readStory(story: Story, observe?: Observer): Reading {
  const reading = readHeadline(story.headline, observe);
  for (const summary of summariesOf(story)) note(reading, termsOf(tokensOf(summary), observe), Place.lead);
  const company = companyOfPublisher.get(story.original_publisher);
  if (company) place(reading, company, Place.lead);
  return reading;
}

export function readHeadline(headline: string, observe?: Observer): Reading {
  const all = tokensOf(headline.replace(leadIn, ""));
  const reading: Reading = {
    terms: new Map(),
    follows: new Map(),
    names: new Set(),
    titles: new Set(),
    headlineSums: [],
    sums: [],
    versions: [],
    headlineKinds: 0,
    kinds: 0,
    doings: { deeds: [], denied: [] },
    negative: hasNegation(all),
  };
  const tokens = termsOf(all, observe);
  note(reading, tokens, Place.headline);
  reading.headlineSums.push(...reading.sums);
  reading.headlineKinds = reading.kinds;
  const titleCase = isTitleCase(tokens);
  tokens.forEach((token, at) => {
    if (!titleCase && continuesTitle(token, tokens[at - 1])) reading.titles.add(token.stem);
    if (token.figure || isEveryday(token.stem)) return;
    const subject = token.opens && /^[A-Z]/.test(token.text);
    if (subject || companyAt(tokens, at) || isSpeltAsName(token, titleCase)) reading.names.add(token.stem);
  });
  reading.doings = doingsOf(all, tokens, reading.names);
  return reading;
}

/** The terms that a headline has in so many words, in order. */
export function statedTerms({ terms }: Reading): string[] {
  return [...terms.keys()].filter((term) => terms.get(term) === Place.headline && !isSense(term));
}

/** The summaries that say more than the headline or each other. */
export function summariesOf({ headline, summary_short: short, summary_medium: medium }: Story): string[] {
  const longer = medium === headline ? [] : [medium];
  return short === headline || medium.includes(short) ? longer : [short, ...longer];
}

function tokensOf(text: string): Token[] {
  return tokenise(text.slice(0, READ_CHARACTERS));
}

function termsOf(all: readonly Token[], observe?: Observer): Token[] {
  const tokens = meaningful(all);
  observe?.(tokens);
  return tokens;
}

function note(reading: Reading, tokens: readonly Token[], start: Place): void {
  tokens.forEach((token, at) => {
    const where = start === Place.lead && at >= LEAD_TOKENS ? Place.body : start;
    place(reading, token.stem, where);
    const before = token.joined ? tokens[at - 1] : undefined;
    if (before && !reading.follows.has(token.stem)) reading.follows.set(token.stem, before.stem);
    const sense = senseOfTerm.get(token.stem);
    if (sense) place(reading, sense, where);
    reading.kinds |= kindsOfSense.get(senseOf(token.stem)) ?? 0;
    const company = companyAt(tokens, at);
    if (company) place(reading, company, where === Place.headline ? Place.lead : Place.body);
    if (token.figure?.unit && token.figure.unit !== "%") reading.sums.push(token.figure);
    const version = versionAt(tokens, at);
    if (!version) return;
    reading.versions.push(version);
    reading.follows.set(version, token.stem);
    place(reading, version, where);
    // So that "GPT-5" finds GPT-5.6.
    place(reading, version.replace(/\..*/, ""), Place.body);
  });
}

function place({ terms }: Reading, term: string, where: Place): void {
  if ((terms.get(term) ?? -1) < where) terms.set(term, where);
}
