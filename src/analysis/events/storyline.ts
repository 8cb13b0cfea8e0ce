// Decides whether an event belongs to a storyline: a run of developments on one matter, such as a lawsuit.

import { type Features, getZoneWeight } from "../text/features.ts";
import { idf, type TermStats } from "../text/idf.ts";
import { companyTerms, isHighFrequency, isSynset } from "../text/lexicon.ts";

/** For each term, how prominent it is in an event or a storyline, from 0 to 1. */
export type Profile = ReadonlyMap<string, number>;

export interface Storyline {
  /** What it was started from. */
  readonly origin: Profile;
  /** The mean of all its events so far. */
  readonly profile: Profile;
}

// Chosen on labelled storylines, for precision: see docs/questions.md.
const MIN_COSINE = 0.17;
/** Added to each squared norm, so that two short texts need more than a word or two in common. */
const NORM_SMOOTHING = 2;
/** About one fairly rare word that both have in a headline or lead. */
const MIN_SPECIFIC_WEIGHT = 0.35;
/** A storyline with a company in most of its headlines is not continued by an event without any of its companies. */
const MAIN_COMPANY_WEIGHT = 0.7;
const MIN_COMPANY_PROMINENCE = 0.3;

/** The profile of an event, from the features of its stories. */
export function toProfile(stories: readonly Features[]): Profile {
  return averageProfiles(
    stories.map(({ terms }) => new Map([...terms].map(([term, zone]) => [term, getZoneWeight(zone)]))),
  );
}

export function averageProfiles(profiles: readonly Profile[]): Profile {
  const mean = new Map<string, number>();
  for (const profile of profiles) {
    for (const [term, weight] of profile) mean.set(term, (mean.get(term) ?? 0) + weight / profiles.length);
  }
  return mean;
}

/**
 * Whether an event continues a storyline: their profiles are close, and the event shares something specific with the
 * storyline's origin. One company is not specific, nor is a word that is in the news every day; two companies are.
 */
export function continuesStoryline({ origin, profile }: Storyline, event: Profile, stats: TermStats): boolean {
  const weighShared = (other: Profile, term: string): number =>
    (event.get(term) ?? 0) * (other.get(term) ?? 0) * idf(stats, term) ** 2;
  const terms = [...event.keys()];
  const dotProduct = terms.reduce((sum, term) => sum + weighShared(profile, term), 0);
  if (dotProduct < MIN_COSINE * measureNorm(profile, stats) * measureNorm(event, stats)) return false;

  const prominence = (term: string): number => (event.get(term) ?? 0) * (origin.get(term) ?? 0);
  const sharedCompanies = terms.filter((term) => companyTerms.has(term) && prominence(term) >= MIN_COMPANY_PROMINENCE);
  const hasMainCompany = [...origin].some(([term, weight]) => companyTerms.has(term) && weight >= MAIN_COMPANY_WEIGHT);
  if (hasMainCompany && !terms.some((term) => companyTerms.has(term) && origin.has(term))) return false;
  const isSpecific = (term: string): boolean => !isSynset(term) && !isHighFrequency(term) && !companyTerms.has(term);
  const specific = terms.filter(isSpecific).reduce((sum, term) => sum + weighShared(origin, term), 0);
  return sharedCompanies.length > 1 || specific >= MIN_SPECIFIC_WEIGHT;
}

function measureNorm(profile: Profile, stats: TermStats): number {
  let sumOfSquares = NORM_SMOOTHING;
  for (const [term, weight] of profile) sumOfSquares += (weight * idf(stats, term)) ** 2;
  return Math.sqrt(sumOfSquares);
}
