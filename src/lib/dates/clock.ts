import { DAY_MS, formatDate } from "./dates.ts";

/** The time of one request. It notes what was asked of it, and so knows how long an answer stays right. */
export interface Clock {
  now(): number;
  today(): string;
  hasPassed(time: number): boolean;
  /** The first moment at which one of the answers given so far would differ. */
  validUntil(): number;
}

export function createClock(now: number): Clock {
  let validUntil = Number.POSITIVE_INFINITY;
  const changesAt = (time: number): void => {
    validUntil = Math.min(validUntil, time);
  };
  return {
    now: () => {
      changesAt(now);
      return now;
    },
    today: () => {
      changesAt(now - (now % DAY_MS) + DAY_MS);
      return formatDate(now);
    },
    hasPassed: (time) => {
      if (now <= time) changesAt(time + 1);
      return now > time;
    },
    validUntil: () => validUntil,
  };
}
