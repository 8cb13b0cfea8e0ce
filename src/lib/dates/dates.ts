export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** UTC to the second, with `Z`. Such strings sort as their times do. */
export function formatInstant(time: number): string {
  return `${new Date(time).toISOString().slice(0, 19)}Z`;
}

/** The UTC date, as YYYY-MM-DD. */
export function formatDate(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

export function addDays(day: string, days: number): string {
  return formatDate(Date.parse(day) + days * DAY_MS);
}
