// A request's clock, which knows how long a result that read it stays valid.

import { DAY_MS, formatDate } from "./dates.ts";

/** The time of one request. It records how it is used, so that a cached result can expire at the right moment. */
export interface Clock {
  now(): number;
  today(): string;
  hasPassed(time: number): boolean;
  /** The earliest time at which any value returned so far would change. */
  validUntil(): number;
}

/** Creates a clock that is fixed at `now`. */
export function createClock(now: number): Clock {
  let validUntil = Number.POSITIVE_INFINITY;
  const expireAt = (time: number): void => {
    validUntil = Math.min(validUntil, time);
  };
  return {
    now: () => {
      expireAt(now);
      return now;
    },
    today: () => {
      expireAt(now - (now % DAY_MS) + DAY_MS);
      return formatDate(now);
    },
    hasPassed: (time) => {
      if (now <= time) expireAt(time + 1);
      return now > time;
    },
    validUntil: () => validUntil,
  };
}
