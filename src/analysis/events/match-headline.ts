// Decides which of the retrieved candidates, if any, a headline is about.

import type { Story } from "../../../generated/schemas.ts";
import headlineModel from "../models/headlines.json" with { type: "json" };
import { type LinearModel, predictProbability } from "../models/linear-model.ts";
import { extractStoryFeatures, type Features } from "../text/features.ts";
import type { TermStats } from "../text/idf.ts";
import { toPlainText } from "../text/tokenize.ts";
import { contradicts, hasEntityMismatch, lacksKeyAction, rulesOut } from "./conflicts.ts";
import { describeMatch, type MatchFeatures } from "./match-features.ts";
import { toTermVector } from "./similarity.ts";

/** A story that shares terms with a headline, and all the stories of its event, oldest first. */
export interface HeadlineCandidate {
  readonly story: Story;
  readonly features: Features;
  readonly event: readonly Story[];
}

/** What the index retrieves for a headline. */
export interface HeadlineCandidates {
  readonly features: Features;
  /** Whether the candidates have this very headline. They are then oldest first, and otherwise closest first. */
  readonly isExact: boolean;
  readonly candidates: readonly HeadlineCandidate[];
  /** Covers the terms of the headline and of each candidate. */
  readonly stats: TermStats;
}

export type HeadlineModel = LinearModel<MatchFeatures>;

export const MAX_HEADLINE_CANDIDATES = 12;

const MAX_EVENT_REPORTS = 12;
/** A candidate is nearly as likely as the best if its odds are at least this share of the best one's. */
const MIN_ODDS_RATIO = 1 / 3;
/** Aggregators and page titles end a headline with its outlet. */
const OUTLET_SUFFIX = / [-|—–] [^-|—–]{1,40}$/;

export function matchHeadline(retrieved: HeadlineCandidates): HeadlineCandidate | undefined {
  const { features, isExact, candidates } = retrieved;
  if (isExact) return candidates.at(-1);
  const likely = describeCandidates(retrieved)
    .flatMap(({ candidate, values }) => {
      const probability = predictProbability<MatchFeatures>(headlineModel, values);
      const isMatch = probability >= headlineModel.threshold && !hasEntityMismatch(features, listReports(candidate));
      return isMatch ? { candidate, odds: probability / (1 - probability) } : [];
    })
    .sort((a, b) => b.odds - a.odds);
  // One contradiction is enough, because only some reports of an event are worded plainly enough to reveal it.
  const nearBest = likely.filter(({ odds }) => odds >= (likely[0]?.odds ?? 0) * MIN_ODDS_RATIO);
  return nearBest.some(({ candidate }) => contradicts(features, candidate.features)) ? undefined : likely[0]?.candidate;
}

/** The model's features for each candidate that no rule excludes. */
export function describeCandidates({
  features,
  candidates,
  stats,
}: HeadlineCandidates): { candidate: HeadlineCandidate; values: MatchFeatures }[] {
  const query = toTermVector(features, stats);
  const known = new Map(candidates.map((candidate) => [candidate.story, candidate.features]));
  const getFeatures = (story: Story): Features => {
    if (!known.has(story)) known.set(story, extractStoryFeatures(story));
    return known.get(story) as Features;
  };
  return candidates.flatMap((candidate) => {
    if (rulesOut(features, candidate.features)) return [];
    const reports = listReports(candidate).map(getFeatures);
    if (lacksKeyAction(features, reports)) return [];
    return { candidate, values: describeMatch(query, toTermVector(candidate.features, stats), reports) };
  });
}

/** The form in which two headlines are compared for an exact match. */
export function normalizeHeadline(headline: string): string {
  return toPlainText(headline).trim().toLowerCase().replace(/\.$/, "");
}

/** The forms under which a headline may be on the wire exactly, the more literal first. */
export function listExactForms(headline: string): string[] {
  const whole = normalizeHeadline(headline);
  return whole ? [...new Set([whole, whole.replace(OUTLET_SUFFIX, "")])] : [];
}

/** The story, and then the first other reports of its event. */
function listReports({ story, event }: HeadlineCandidate): Story[] {
  return [story, ...event.slice(0, MAX_EVENT_REPORTS).filter((other) => other !== story)];
}
