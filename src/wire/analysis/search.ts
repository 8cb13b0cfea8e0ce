import type { Story } from "../../../generated/schemas.ts";
import { type Concordance, placeOf, storyOf } from "./concordance.ts";
import { parseQuery, type Want, wording } from "./query.ts";
import { Place, summariesOf } from "./reading.ts";
import { speller } from "./spelling.ts";

export type Search = (query: string, keep?: (story: Story) => boolean) => Story[];

const IN_LEAD = 0.75;
const IN_BODY = 0.6;
const BY_SYNONYM = 0.7;
/** The part of a story's score that comes from the best story of its event, which may have used the query's words. */
const FROM_EVENT = 0.5;
/** A match has over half of the query's weight, or, for a long query, as much as a few rare words. */
const ENOUGH_SHARE = 0.5;
const ENOUGH_WEIGHT = 1.8;
const NEAR_BEST = 0.5;

/** Search over stories given oldest first. `eventAt` numbers each story's event. */
export function searcher(stories: readonly Story[], concordance: Concordance, eventAt: Int32Array): Search {
  const spell = speller(concordance);
  return (text, keep) => {
    const { wants, phrases } = parseQuery(text, concordance, spell);
    const { touched, scores, covered } = tally(wants, concordance);
    const total = wants.reduce((sum, { weight }) => sum + weight, 0);
    const enough = Math.min(total * ENOUGH_SHARE, ENOUGH_WEIGHT);
    const eventScores = new Float32Array(stories.length);
    for (const at of touched) {
      const event = eventAt[at] as number;
      if ((covered[at] as number) > enough)
        eventScores[event] = Math.max(eventScores[event] as number, scores[at] as number);
    }
    const hits: { at: number; score: number }[] = [];
    let best = 0;
    for (const at of touched) {
      const eventScore = eventScores[eventAt[at] as number] as number;
      const story = stories[at] as Story;
      if (eventScore === 0 || (keep && !keep(story)) || !hasPhrases(story, phrases)) continue;
      const score = FROM_EVENT * eventScore + (1 - FROM_EVENT) * (scores[at] as number);
      hits.push({ at, score });
      best = Math.max(best, score);
    }
    return hits
      .filter(({ score }) => score >= best * NEAR_BEST)
      .sort((a, b) => b.score - a.score || b.at - a.at)
      .map(({ at }) => stories[at] as Story);
  };
}

function tally(wants: readonly Want[], { size, postings }: Concordance) {
  const scores = new Float32Array(size);
  const covered = new Float32Array(size);
  const lastWant = new Uint8Array(size);
  const touched: number[] = [];
  wants.forEach(({ term, sense, weight }, index) => {
    const credit = (found: readonly number[] = [], share: number): void => {
      for (const posting of found) {
        const at = storyOf(posting);
        if (lastWant[at] === index + 1) continue;
        if (lastWant[at] === 0) touched.push(at);
        lastWant[at] = index + 1;
        const place = placeOf(posting);
        const strength = place === Place.headline ? 1 : place === Place.lead ? IN_LEAD : IN_BODY;
        scores[at] = (scores[at] as number) + weight * share * strength;
        covered[at] = (covered[at] as number) + weight * share;
      }
    };
    credit(postings.get(term), 1);
    if (sense) credit(postings.get(sense), BY_SYNONYM);
  });
  return { touched, scores, covered };
}

function hasPhrases(story: Story, phrases: readonly string[]): boolean {
  if (phrases.length === 0) return true;
  const text = [story.headline, ...summariesOf(story)].map(wording).join("|");
  return phrases.every((phrase) => text.includes(phrase));
}
