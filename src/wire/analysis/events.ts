import type { Story } from "../../../generated/schemas.ts";
import { HOUR_MS } from "../dates.ts";
import type { Steps } from "../steps.ts";
import type { Concordance } from "./concordance.ts";
import { contradict } from "./conflicts.ts";
import { leaders } from "./leaders.ts";
import { likeness, type Profile, profileOf } from "./likeness.ts";
import type { Reading } from "./reading.ts";

interface Report {
  readonly position: number;
  readonly hour: number;
  readonly publisher: string;
  readonly profile: Profile;
  event: Report[];
}

interface Link {
  readonly earlier: Report;
  readonly later: Report;
  readonly strength: number;
}

const WINDOW_HOURS = 144;
// Reports of one event come within a day or two, and those of an announcement within hours.
const FADE_HOURS = 36;
const FADE_FLOOR = 0.4;
const BURST = 0.25;
const BURST_HOURS = 3;
/** A publication rarely reports one event twice, but it does repeat its own turns of phrase. */
const SAME_PUBLISHER = 0.8;
const LINK = 0.19;
/** Two groups join only if they are alike on average and mostly not strangers, so that a round-up cannot chain them. */
const AVERAGE_LINK = 0.16;
const STRANGERS = 0.04;
// These three bound the work for each story, however dense the wire.
const RECENT_FOR_TERM = 32;
const CANDIDATES = 10;
const COMPARED_MEMBERS = 8;

/** Groups stories, given oldest first, into events: lists of their positions, in order. */
export function* findEvents(
  stories: readonly Story[],
  readings: readonly Reading[],
  concordance: Concordance,
): Steps<number[][]> {
  const reports: Report[] = [];
  const recent = new Map<string, Report[]>();
  const links: Link[] = [];
  for (const [position, story] of stories.entries()) {
    const later: Report = {
      position,
      hour: (Date.parse(story.published_at) || 0) / HOUR_MS,
      publisher: story.original_publisher,
      profile: profileOf(readings[position] as Reading, concordance),
      event: [],
    };
    later.event.push(later);
    reports.push(later);
    for (const earlier of candidates(later, recent)) {
      const strength = closeness(earlier, later);
      if (strength >= LINK) links.push({ earlier, later, strength });
    }
    yield;
  }
  for (const { earlier, later } of links.sort((a, b) => b.strength - a.strength)) {
    if (earlier.event !== later.event && belongTogether(earlier.event, later.event)) join(earlier.event, later.event);
    yield;
  }
  const events = new Set(reports.map(({ event }) => event));
  return [...events].map((event) => event.map(({ position }) => position).sort((a, b) => a - b));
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
  return leaders(shared.keys(), (other) => shared.get(other) ?? 0, CANDIDATES);
}

function closeness(a: Report, b: Report): number {
  const hours = Math.abs(a.hour - b.hour);
  if (hours > WINDOW_HOURS) return 0;
  const fade = FADE_FLOOR + (1 - FADE_FLOOR) * Math.exp(-hours / FADE_HOURS) + BURST * Math.exp(-hours / BURST_HOURS);
  return likeness(a.profile, b.profile) * fade * (a.publisher === b.publisher ? SAME_PUBLISHER : 1);
}

function belongTogether(some: readonly Report[], others: readonly Report[]): boolean {
  let [total, pairs, strangers] = [0, 0, 0];
  for (const a of some.slice(0, COMPARED_MEMBERS)) {
    for (const b of others.slice(0, COMPARED_MEMBERS)) {
      if (contradict(a.profile.reading, b.profile.reading)) return false;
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
