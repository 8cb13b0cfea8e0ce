import type { Story } from "../../../generated/schemas.ts";
import {
  companyByPublisher,
  eventKindsBySynset,
  isEveryday,
  isSynset,
  leadIn,
  synsetByTerm,
  toSynset,
} from "./lexicon.ts";
import { extractRelations, hasNegation, type Relations } from "./relations.ts";
import {
  continuesTitle,
  findCompanyAt,
  findVersionAt,
  isSpelledAsName,
  isTitleCase,
  toContentTokens,
} from "./terms.ts";
import { type Figure, type Token, tokenize } from "./tokenize.ts";

/** Where a term stands in a story, from the weakest evidence to the strongest. */
export const Zone = { body: 0, lead: 1, headline: 2 } as const;
export type Zone = (typeof Zone)[keyof typeof Zone];

/** What a story, headline or claim says, in a form that can be compared. */
export interface Features {
  readonly terms: Map<string, Zone>;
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
  relations: Relations;
  /** Whether the headline has a "not" or a denial. */
  readonly negative: boolean;
}

type Observer = (tokens: readonly Token[]) => void;

const READ_CHARACTERS = 1000;
const LEAD_TOKENS = 24;

/** Reads a story's headline and summary. A company's own blog rarely names it, so its publisher does. */
export function extractStoryFeatures(story: Story, observe?: Observer): Features {
  const reading = extractHeadlineFeatures(story.headline, observe);
  for (const summary of getDistinctSummaries(story)) note(reading, termsOf(tokensOf(summary), observe), Zone.lead);
  const company = companyByPublisher.get(story.original_publisher);
  if (company) place(reading, company, Zone.lead);
  return reading;
}

export function extractHeadlineFeatures(headline: string, observe?: Observer): Features {
  const all = tokensOf(headline.replace(leadIn, ""));
  const reading: Features = {
    terms: new Map(),
    follows: new Map(),
    names: new Set(),
    titles: new Set(),
    headlineSums: [],
    sums: [],
    versions: [],
    headlineKinds: 0,
    kinds: 0,
    relations: { relations: [], denied: [] },
    negative: hasNegation(all),
  };
  const tokens = termsOf(all, observe);
  note(reading, tokens, Zone.headline);
  reading.headlineSums.push(...reading.sums);
  reading.headlineKinds = reading.kinds;
  const titleCase = isTitleCase(tokens);
  tokens.forEach((token, at) => {
    if (!titleCase && continuesTitle(token, tokens[at - 1])) reading.titles.add(token.stem);
    if (token.figure || isEveryday(token.stem)) return;
    const subject = token.opens && /^[A-Z]/.test(token.text);
    if (subject || findCompanyAt(tokens, at) || isSpelledAsName(token, titleCase)) reading.names.add(token.stem);
  });
  reading.relations = extractRelations(all, tokens, reading.names);
  return reading;
}

/** The terms that a headline has in so many words, in order. */
export function getHeadlineTerms({ terms }: Features): string[] {
  return [...terms.keys()].filter((term) => terms.get(term) === Zone.headline && !isSynset(term));
}

/** The summaries that say more than the headline or each other. */
export function getDistinctSummaries({ headline, summary_short: short, summary_medium: medium }: Story): string[] {
  const longer = medium === headline ? [] : [medium];
  return short === headline || medium.includes(short) ? longer : [short, ...longer];
}

function tokensOf(text: string): Token[] {
  return tokenize(text.slice(0, READ_CHARACTERS));
}

function termsOf(all: readonly Token[], observe?: Observer): Token[] {
  const tokens = toContentTokens(all);
  observe?.(tokens);
  return tokens;
}

function note(reading: Features, tokens: readonly Token[], start: Zone): void {
  tokens.forEach((token, at) => {
    const where = start === Zone.lead && at >= LEAD_TOKENS ? Zone.body : start;
    place(reading, token.stem, where);
    const before = token.joined ? tokens[at - 1] : undefined;
    if (before && !reading.follows.has(token.stem)) reading.follows.set(token.stem, before.stem);
    const sense = synsetByTerm.get(token.stem);
    if (sense) place(reading, sense, where);
    reading.kinds |= eventKindsBySynset.get(toSynset(token.stem)) ?? 0;
    const company = findCompanyAt(tokens, at);
    if (company) place(reading, company, where === Zone.headline ? Zone.lead : Zone.body);
    if (token.figure?.unit && token.figure.unit !== "%") reading.sums.push(token.figure);
    const version = findVersionAt(tokens, at);
    if (!version) return;
    reading.versions.push(version);
    reading.follows.set(version, token.stem);
    place(reading, version, where);
    // So that "GPT-5" finds GPT-5.6.
    place(reading, version.replace(/\..*/, ""), Zone.body);
  });
}

function place({ terms }: Features, term: string, where: Zone): void {
  if ((terms.get(term) ?? -1) < where) terms.set(term, where);
}
