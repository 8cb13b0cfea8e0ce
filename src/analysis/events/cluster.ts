import type { Story } from "../../../generated/schemas.ts";
import { HOUR_MS } from "../../lib/dates/dates.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { topK } from "../../lib/top-k.ts";
import type { InvertedIndex } from "../search/inverted-index.ts";
import type { Features } from "../text/features.ts";
import { commentaryCategories, companyByPublisher } from "../text/lexicon.ts";
import { contradict } from "./conflicts.ts";
import { computeSimilarity, type TermVector, toTermVector } from "./similarity.ts";

interface Report {
  readonly position: number;
  readonly hour: number;
  /** The publisher. Company blogs all count as one. */
  readonly voice: string;
  readonly commentary: boolean;
  readonly profile: TermVector;
  event: Report[];
}

interface Link {
  readonly earlier: Report;
  readonly later: Report;
}

const WINDOW_HOURS = 144;
// Reports of one event come within a day or two, and those of an announcement within hours.
const FADE_HOURS = 36;
const FADE_FLOOR = 0.48;
const BURST = 0.25;
const BURST_HOURS = 3;
/** A publication rarely reports one event twice, but it does repeat its own turns of phrase. */
const SAME_VOICE = 0.75;
/** A comment shares the words of the news that prompted it, but confirms nothing. */
const COMMENTARY = 0.75;
const LINK = 0.15;
/** Two groups join only if they are alike on average and mostly not strangers, so that a round-up cannot chain them. */
const AVERAGE_LINK = 0.15;
const STRANGERS = 0.04;
// These three bound the work for each story, however dense the wire.
const RECENT_FOR_TERM = 32;
const CANDIDATES = 10;
const COMPARED_MEMBERS = 8;
const STRENGTH_STEPS = 500;

/** Groups stories, given oldest first, into events: lists of their positions, in order. */
export function* clusterStories(
  stories: readonly Story[],
  readings: readonly Features[],
  index: InvertedIndex,
): Steps<number[][]> {
  const reports: Report[] = [];
  const recent = new Map<string, Report[]>();
  // Filed by strength as they are found, because sorting them all at once would be one long pause.
  const links = Array.from({ length: STRENGTH_STEPS + 1 }, (): Link[] => []);
  for (const [position, story] of stories.entries()) {
    const later: Report = {
      position,
      hour: (Date.parse(story.published_at) || 0) / HOUR_MS,
      voice: companyByPublisher.has(story.original_publisher) ? "" : story.original_publisher,
      commentary: commentaryCategories.has(story.category),
      profile: toTermVector(readings[position] as Features, index),
      event: [],
    };
    later.event.push(later);
    reports.push(later);
    for (const earlier of candidates(later, recent)) {
      const strength = closeness(earlier, later);
      if (strength >= LINK) links[Math.floor(Math.min(1, strength) * STRENGTH_STEPS)]?.push({ earlier, later });
    }
    yield;
  }
  for (const equals of links.reverse()) {
    for (const { earlier, later } of equals) {
      if (earlier.event !== later.event && belongTogether(earlier.event, later.event)) join(earlier.event, later.event);
      yield;
    }
  }
  const events = new Map<Report[], number[]>();
  for (const { event, position } of reports) {
    const positions = events.get(event) ?? [];
    positions.push(position);
    events.set(event, positions);
  }
  yield;
  return [...events.values()];
}

/** The recent reports that share most with this one, which then joins them in `recent`. */
function candidates(report: Report, recent: Map<string, Report[]>): Report[] {
  const shared = new Map<Report, number>();
  for (const [term, weight] of report.profile.weights) {
    const others = recent.get(term) ?? [];
    for (const other of others) {
      if (report.hour - other.hour > WINDOW_HOURS) continue;
      shared.set(other, (shared.get(other) ?? 0) + (weight * weight) / other.profile.length);
    }
    if (others.push(report) > RECENT_FOR_TERM) others.shift();
    recent.set(term, others);
  }
  return topK(shared.keys(), (other) => shared.get(other) ?? 0, CANDIDATES);
}

function closeness(a: Report, b: Report): number {
  const hours = Math.abs(a.hour - b.hour);
  if (hours > WINDOW_HOURS) return 0;
  const fade = FADE_FLOOR + (1 - FADE_FLOOR) * Math.exp(-hours / FADE_HOURS) + BURST * Math.exp(-hours / BURST_HOURS);
  const genre = a.commentary || b.commentary ? COMMENTARY : 1;
  return computeSimilarity(a.profile, b.profile) * fade * genre * (a.voice === b.voice ? SAME_VOICE : 1);
}

function belongTogether(some: readonly Report[], others: readonly Report[]): boolean {
  let [total, pairs, strangers] = [0, 0, 0];
  for (const a of some.slice(0, COMPARED_MEMBERS)) {
    for (const b of others.slice(0, COMPARED_MEMBERS)) {
      if (contradict(a.profile.features, b.profile.features)) return false;
      const strength = closeness(a, b);
      total += strength;
      pairs++;
      if (strength < STRANGERS) strangers++;
    }
  }
  return total / pairs >= AVERAGE_LINK && strangers < pairs / 2;
}

function join(some: Report[], others: Report[]): void {
  const [larger, smaller] = some.length >= others.length ? [some, others] : [others, some];
  for (const report of smaller) {
    larger.push(report);
    report.event = larger;
  }
}
