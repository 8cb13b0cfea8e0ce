import type { Story } from "../../../generated/schemas.ts";
import { type Concordance, storyOf } from "./concordance.ts";
import { lacksSubject, rulesOut } from "./conflicts.ts";
import { leaders } from "./leaders.ts";
import { isSense, senseOfTerm } from "./lexicon.ts";
import { type Profile, profileOf } from "./likeness.ts";
import { Place, type Reading, readHeadline, readStory } from "./reading.ts";
import { plain } from "./text.ts";

/** How a claim is matched, where that differs from a headline. */
export interface ClaimRules {
  /** A story that passes wins if it fits nearly as well as the best. */
  readonly prefer: (story: Story) => boolean;
}

/** Finds the story that a headline is about. A wrong sum rules a story out, unless the headline is a claim. */
export type MatchHeadline = (headline: string, claim?: ClaimRules) => Story | undefined;

const SHORTLIST = 10;
/** Only enough to break a tie. */
const NEWER = 1e-12;
const MATCH = 0.43;
const NEARLY_AS_WELL = 0.8;
/** Names say who, not what happened, and the same people are in the news every month. */
const SHARED_NAME = 0.7;
/** "Supply chain risk" is one coincidence, not three. */
const CONTINUED_PHRASE = 0.6;
const STORY_LENGTH_POWER = 0.5;
const ECHO_FLOOR = 0.3;
const ECHO_POWER = 0.5;
/** A long headline adds detail that the story may lack. In one of this many terms, each is essential. */
const TERSE_TERMS = 3;
const OPENING_TERMS = 12;
const MISSING_NAME = 0.85;
const MISSING_SUBJECT = 0.6;
const MISSING_VERSION = 0.85;
/** The bonus for a story whose headline has every term asked for, however ordinary they are. */
const ALL_FOUND = 2;

export function headlineMatcher(stories: readonly Story[], concordance: Concordance): MatchHeadline {
  let byHeadline: Map<string, Story> | undefined;
  return (headline, claim) => {
    byHeadline ??= new Map(stories.map((story) => [verbatim(story.headline), story]));
    const quoted = headline.trim() ? byHeadline.get(verbatim(headline)) : undefined;
    if (quoted && (!claim || claim.prefer(quoted))) return quoted;
    const reading = readHeadline(headline);
    const asked = profileOf(claim ? { ...reading, headlineSums: [] } : reading, concordance);
    const fits = shortlist(asked, concordance)
      .map((at) => stories[at] as Story)
      .map((story) => ({ story, fit: fitOf(asked, profileOf(readStory(story), concordance)) }))
      .sort((a, b) => b.fit - a.fit);
    const enough = Math.max(MATCH, (fits[0]?.fit ?? 0) * NEARLY_AS_WELL);
    const matches = fits.filter(({ fit }) => fit >= enough).map(({ story }) => story);
    return (claim && matches.find(claim.prefer)) ?? quoted ?? matches[0];
  };
}

function verbatim(headline: string): string {
  return plain(headline).trim().toLowerCase();
}

/** The positions of the stories that share most with the headline. */
function shortlist({ weights }: Profile, { size, postings }: Concordance): number[] {
  const shared = new Float32Array(size);
  for (const [term, weight] of weights) {
    for (const posting of postings.get(term) ?? []) {
      shared[storyOf(posting)] = (shared[storyOf(posting)] as number) + weight * weight;
    }
  }
  return leaders(shared.keys(), (at) => (shared[at] as number) * (1 + at * NEWER), SHORTLIST);
}

function fitOf(asked: Profile, story: Profile): number {
  if (rulesOut(asked.reading, story.reading)) return 0;
  return (
    (evidence(asked, story) / story.length ** STORY_LENGTH_POWER) *
    (ECHO_FLOOR + echo(story, asked)) ** ECHO_POWER *
    completeness(asked, story) *
    particulars(asked.reading, story.reading)
  );
}

function evidence({ weights, reading }: Profile, story: Profile): number {
  let total = 0;
  for (const [term, weight] of weights) {
    const before = reading.follows.get(term);
    const continued = before !== undefined && before === story.reading.follows.get(term);
    const discount = (continued ? CONTINUED_PHRASE : 1) * (reading.names.has(term) ? SHARED_NAME : 1);
    total += weight * (story.weights.get(term) ?? 0) * discount;
  }
  return total;
}

/** The share of the story's own headline that the asked one repeats. */
function echo(story: Profile, asked: Profile): number {
  let [repeated, total] = [0, 0];
  for (const [term, weight] of story.weights) {
    if (story.reading.terms.get(term) !== Place.headline) continue;
    total += weight;
    if (asked.weights.has(term)) repeated += weight;
  }
  return repeated / (total || 1);
}

function completeness(asked: Profile, story: Profile): number {
  let [found, total, count, echoed] = [0, 0, 0, 0];
  for (const [term, weight] of asked.weights) {
    if (isSense(term) || asked.reading.terms.get(term) !== Place.headline) continue;
    const place = story.reading.terms.get(senseOfTerm.get(term) ?? term);
    count++;
    total += weight;
    if (place !== undefined) found += weight;
    if (place === Place.headline) echoed++;
  }
  return echoed === count && count >= TERSE_TERMS ? ALL_FOUND : (found / total) ** (TERSE_TERMS / count) || 0;
}

/** A story on the same theme about someone or something else shares the wording but not the particulars. */
function particulars(asked: Reading, story: Reading): number {
  const { terms, names, versions } = asked;
  const opening = [...terms.keys()].slice(0, OPENING_TERMS);
  const missing = opening.filter((term) => names.has(term) && !story.terms.has(term));
  return (
    MISSING_NAME ** missing.length *
    (lacksSubject(story, asked) ? MISSING_SUBJECT : 1) *
    (versions.length === 0 || versions.some((version) => story.terms.has(version)) ? 1 : MISSING_VERSION)
  );
}
