// UTC date formatting and arithmetic.

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** Formats as ISO 8601 in UTC, to the second. Such strings sort in time order. */
export function formatInstant(time: number): string {
  return `${new Date(time).toISOString().slice(0, 19)}Z`;
}

/** Formats the UTC date as YYYY-MM-DD. */
export function formatDate(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

export function addDays(day: string, days: number): string {
  return formatDate(Date.parse(day) + days * DAY_MS);
}
