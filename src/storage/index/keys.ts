// A story's key is its time of publication followed by a hash of its id. So a period is a range of keys, which both
// SQLite and FTS5 can seek to, and a story has the same key however the index was built.

import type { StoryFacts } from "../../../generated/schemas.ts";
import { DAY_MS, formatDate, formatInstant } from "../../lib/dates/dates.ts";
import { fnv1a } from "../../lib/hash.ts";

/** Both ends are included. */
export type KeyRange = readonly [first: number, last: number];

const KEYS_PER_SECOND = 2 ** 20;
/** Keys stay safe integers: times before 1834 or after 2106 share the first or last second. */
const MAX_SECONDS = 2 ** 32;
const KEYS_PER_DAY = (DAY_MS / 1000) * KEYS_PER_SECOND;

/** The keys of the stories published from one time to another. A missing end is open. */
export function toKeyRange(since?: string, until?: string): KeyRange {
  const first = since === undefined ? -MAX_SECONDS : toSeconds(since);
  const last = until === undefined ? MAX_SECONDS : toSeconds(until);
  return [first * KEYS_PER_SECOND, (last + 1) * KEYS_PER_SECOND - 1];
}

/** A story's key: the first one, from its hash on, that is not taken by another story of the same second. */
export function chooseKey(story: StoryFacts, taken: ReadonlySet<number>): number {
  const start = toSeconds(story.published_at) * KEYS_PER_SECOND;
  let slot = fnv1a(story.chatbotnews_id) % KEYS_PER_SECOND;
  while (taken.has(start + slot)) slot = (slot + 1) % KEYS_PER_SECOND;
  return start + slot;
}

export function keyToInstant(key: number): string {
  return formatInstant(Math.floor(key / KEYS_PER_SECOND) * 1000);
}

/** Days since 1970, in UTC. */
export function keyToDay(key: number): number {
  return Math.floor(key / KEYS_PER_DAY);
}

export function instantToDay(instant: string): number {
  return keyToDay(toSeconds(instant) * KEYS_PER_SECOND);
}

export function dayToDate(day: number): string {
  return formatDate(day * DAY_MS);
}

export function daysToKeyRange(firstDay: number, lastDay: number): KeyRange {
  return [firstDay * KEYS_PER_DAY, (lastDay + 1) * KEYS_PER_DAY - 1];
}

function toSeconds(instant: string): number {
  return Math.max(-MAX_SECONDS, Math.min(MAX_SECONDS, Math.floor(Date.parse(instant) / 1000)));
}
