// Decides which of the retrieved candidates, if any, a headline or claim is about.

import type { Story } from "../../../generated/schemas.ts";
import { extractStoryFeatures, type Features, type Zone } from "../text/features.ts";
import type { TermStats } from "../text/idf.ts";
import { toPlainText } from "../text/tokenize.ts";
import { contradicts, hasEntityMismatch, rulesOut } from "./conflicts.ts";
import { scoreMatch } from "./match-score.ts";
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

/** Extra options for matching a claim instead of a headline. */
export interface ClaimOptions {
  /** A story that passes this test wins if it scores nearly as well as the best. */
  readonly prefer: (story: Story) => boolean;
}

const MAX_EVENT_REPORTS = 12;
/** Candidates within this margin of the best score are treated as equally likely. */
const SCORE_MARGIN = 1;
/** Aggregators and page titles end a headline with its outlet. */
const OUTLET_SUFFIX = / [-|—–] [^-|—–]{1,40}$/;

/** A wrong amount of money rules a story out, unless `claim` is given: a claim's figures are checked afterwards. */
export function matchHeadline(
  { features, isExact, candidates, stats }: HeadlineCandidates,
  claim?: ClaimOptions,
): HeadlineCandidate | undefined {
  const isPreferred = ({ story }: HeadlineCandidate): boolean => claim?.prefer(story) ?? false;
  if (isExact) return candidates.findLast(isPreferred) ?? candidates.at(-1);
  const query = toTermVector(claim ? { ...features, headlineAmounts: [] } : features, stats);
  const scored = candidates
    .flatMap((candidate) => {
      if (rulesOut(query.features, candidate.features)) return [];
      const others = candidate.event.slice(0, MAX_EVENT_REPORTS).filter((story) => story !== candidate.story);
      const reports = [candidate.features, ...others.map((story) => extractStoryFeatures(story))];
      const score = scoreMatch(query, {
        story: toTermVector(candidate.features, stats),
        findZoneInEvent: (term) => findBestZone(reports, term),
      });
      if (score >= 0 && hasEntityMismatch(features, [candidate.story, ...others])) return [];
      return { candidate, score };
    })
    .sort((a, b) => b.score - a.score);
  const minScore = Math.max(0, (scored[0]?.score ?? 0) - SCORE_MARGIN);
  const nearBest = scored.filter(({ score }) => score >= minScore).map(({ candidate }) => candidate);
  // One contradiction is enough, because only some reports of an event are worded plainly enough to reveal it.
  if (nearBest.some((candidate) => contradicts(features, candidate.features))) return undefined;
  return nearBest.find(isPreferred) ?? nearBest[0];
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

function findBestZone(reports: readonly Features[], term: string): Zone | undefined {
  const best = Math.max(...reports.map(({ terms }) => terms.get(term) ?? -1));
  return best < 0 ? undefined : (best as Zone);
}
