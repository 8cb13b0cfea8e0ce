// Feature extraction: the terms, names, amounts and relations by which stories and headlines are compared.

import type { StoryFacts } from "../../../generated/schemas.ts";
import {
  companyByPublisher,
  companyTerms,
  eventKindsBySynset,
  headlineLabelPattern,
  isDictionaryWord,
  isSynset,
  synsetByTerm,
  toSynset,
} from "./lexicon.ts";
import { extractRelations, hasNegation, type Relation } from "./relations.ts";
import {
  continuesCompoundName,
  findCompanyAt,
  findVersionAt,
  isSpelledAsName,
  isTitleCase,
  toContentTokens,
} from "./terms.ts";
import { type Figure, type Token, tokenize } from "./tokenize.ts";

/** The part of a story in which a term occurs, from least to most important. The lead is the start of the summary. */
export const Zone = { body: 0, lead: 1, headline: 2 } as const;
export type Zone = (typeof Zone)[keyof typeof Zone];

/** The features of a story, a headline or a claim. */
export interface Features {
  /** Each term, synsets included, with the most important zone in which it occurs. */
  readonly terms: Map<string, Zone>;
  /** Each content word before stemming, and whether it is ever in lower case. For spelling correction. */
  readonly words: Map<string, boolean>;
  /** For each term that directly follows another, that previous term. */
  readonly previousTerms: Map<string, string>;
  /** The people, companies, products and places that the headline names. */
  readonly names: Set<string>;
  /** The companies of the vocabulary that are in the headline or the lead. */
  readonly companies: string[];
  /** The second and later terms of names made of dictionary words, such as "Thinking Machines". */
  readonly compoundNameTerms: Set<string>;
  /** The amounts of money in the headline, and in the whole text. */
  readonly headlineAmounts: Figure[];
  readonly amounts: Figure[];
  /** Product versions, such as "gpt#5.6". */
  readonly versions: string[];
  /** Bit masks of the event kinds in the headline, and in the whole text: see `eventKindsBySynset`. */
  headlineEventKinds: number;
  eventKinds: number;
  readonly relations: readonly Relation[];
  /** The actions that the headline says did not happen. */
  readonly negatedActions: readonly string[];
  /** Whether the headline has a "not" or a denial. */
  readonly hasNegation: boolean;
}

/** A story with its features. */
export interface AnalyzedStory {
  readonly story: StoryFacts;
  readonly features: Features;
}

const MAX_TEXT_CHARS = 1000;
const LEAD_TOKENS = 24;
const ZONE_WEIGHTS = [0.45, 0.6, 1] as const;

/** Extracts features from a headline and summary. A corporate blog rarely names its company, so that term is added. */
export function extractStoryFeatures(story: StoryFacts): Features {
  const features = extractHeadlineFeatures(story.headline);
  for (const summary of getDistinctSummaries(story)) {
    addTokens(features, toContentTokens(tokenizePrefix(summary)), Zone.lead);
  }
  const company = companyByPublisher.get(story.original_publisher);
  if (company) addTerm(features, company, Zone.lead);
  return features;
}

/** Extracts features from a headline or claim alone. */
export function extractHeadlineFeatures(headline: string): Features {
  const allTokens = tokenizePrefix(headline.replace(headlineLabelPattern, ""));
  const features: Features = {
    terms: new Map(),
    words: new Map(),
    previousTerms: new Map(),
    names: new Set(),
    companies: [],
    compoundNameTerms: new Set(),
    headlineAmounts: [],
    amounts: [],
    versions: [],
    headlineEventKinds: 0,
    eventKinds: 0,
    relations: [],
    negatedActions: [],
    hasNegation: hasNegation(allTokens),
  };
  const tokens = toContentTokens(allTokens);
  addTokens(features, tokens, Zone.headline);
  features.headlineAmounts.push(...features.amounts);
  features.headlineEventKinds = features.eventKinds;
  const titleCase = isTitleCase(tokens);
  tokens.forEach((token, position) => {
    if (!titleCase && continuesCompoundName(token, tokens[position - 1])) features.compoundNameTerms.add(token.stem);
    if (token.figure || isDictionaryWord(token.stem)) return;
    const isSubject = token.startsClause && /^[A-Z]/.test(token.text);
    if (isSubject || findCompanyAt(tokens, position) || isSpelledAsName(token, titleCase)) {
      features.names.add(token.stem);
    }
  });
  return { ...features, ...extractRelations(allTokens, tokens, features.names) };
}

/** Returns the headline's terms in order, without synsets. */
export function getHeadlineTerms({ terms }: Features): string[] {
  return [...terms.keys()].filter((term) => terms.get(term) === Zone.headline && !isSynset(term));
}

/** How much a term counts in a TF-IDF vector, by its zone. */
export function getZoneWeight(zone: Zone): number {
  return ZONE_WEIGHTS[zone];
}

/** Returns the story's summaries, without any that repeats the headline or the other summary. */
export function getDistinctSummaries({ headline, summary_short: short, summary_medium: medium }: StoryFacts): string[] {
  const longer = medium === headline ? [] : [medium];
  return short === headline || medium.includes(short) ? longer : [short, ...longer];
}

function tokenizePrefix(text: string): Token[] {
  return tokenize(text.slice(0, MAX_TEXT_CHARS));
}

function addTokens(features: Features, tokens: readonly Token[], startZone: Zone): void {
  tokens.forEach((token, position) => {
    const zone = startZone === Zone.lead && position >= LEAD_TOKENS ? Zone.body : startZone;
    addTerm(features, token.stem, zone);
    if (!token.figure && !features.words.get(token.word)) features.words.set(token.word, /^\p{Ll}/u.test(token.text));
    const previous = token.isAdjacent ? tokens[position - 1] : undefined;
    if (previous && !features.previousTerms.has(token.stem)) features.previousTerms.set(token.stem, previous.stem);
    const synset = synsetByTerm.get(token.stem);
    if (synset) addTerm(features, synset, zone);
    features.eventKinds |= eventKindsBySynset.get(toSynset(token.stem)) ?? 0;
    const company = findCompanyAt(tokens, position);
    if (company) addTerm(features, company, zone === Zone.headline ? Zone.lead : Zone.body);
    if (token.figure?.unit && token.figure.unit !== "%") features.amounts.push(token.figure);
    const version = findVersionAt(tokens, position);
    if (!version) return;
    features.versions.push(version);
    features.previousTerms.set(version, token.stem);
    addTerm(features, version, zone);
    // So that "GPT-5" finds GPT-5.6.
    addTerm(features, version.replace(/\..*/, ""), Zone.body);
  });
}

function addTerm({ terms, companies }: Features, term: string, zone: Zone): void {
  if ((terms.get(term) ?? -1) >= zone) return;
  terms.set(term, zone);
  if (zone !== Zone.body && companyTerms.has(term) && !companies.includes(term)) companies.push(term);
}
