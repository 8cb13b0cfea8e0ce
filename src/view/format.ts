import type { McpUiHostContext } from "@modelcontextprotocol/ext-apps";

const MINUTE_MS = 60_000;

/** Formats dates and numbers in the host's locale and time zone. */
export interface Formatters {
  readonly dateTime: (iso: string) => string;
  readonly dateTimeWithZone: (iso: string) => string;
  /** A wire date names a UTC day, so it does not move with the reader's zone. */
  readonly date: (day: string) => string;
  readonly shortDate: (day: string) => string;
  readonly dateRange: (from: string, to: string) => string;
  readonly number: (value: number) => string;
  /** A short form, such as "$1.5B". */
  readonly dollars: (value: number) => string;
}

/** Returns `setting` unless `validate` throws. An unknown locale or zone would otherwise throw on every render. */
function keepIfValid(setting: string | undefined, validate: (value: string) => unknown): string | undefined {
  try {
    if (setting !== undefined) validate(setting);
    return setting;
  } catch {
    return undefined;
  }
}

/** Falls back to the browser's own locale or zone when the host's is missing or invalid. */
export function createFormatters(context: McpUiHostContext): Formatters {
  const locale = keepIfValid(context.locale?.replaceAll("_", "-"), Intl.getCanonicalLocales);
  const timeZone = keepIfValid(context.timeZone, (zone) => new Intl.DateTimeFormat("en", { timeZone: zone }));
  const createDateFormatter = (options: Intl.DateTimeFormatOptions): ((iso: string) => string) => {
    const format = new Intl.DateTimeFormat(locale, { month: "short", day: "numeric", ...options });
    return (iso) => (Number.isNaN(Date.parse(iso)) ? iso : format.format(new Date(iso)));
  };
  const time: Intl.DateTimeFormatOptions = { hour: "numeric", minute: "2-digit", timeZone };
  const days = new Intl.DateTimeFormat(locale, { year: "numeric", month: "short", day: "numeric", timeZone: "UTC" });
  return {
    dateTime: createDateFormatter(time),
    dateTimeWithZone: createDateFormatter({ ...time, year: "numeric", timeZoneName: "short" }),
    date: createDateFormatter({ year: "numeric", timeZone: "UTC" }),
    shortDate: createDateFormatter({ timeZone: "UTC" }),
    dateRange: (from, to) => days.formatRange(new Date(from), new Date(to)),
    number: new Intl.NumberFormat(locale).format,
    dollars: new Intl.NumberFormat(locale, {
      style: "currency",
      currency: "USD",
      notation: "compact",
      maximumSignificantDigits: 3,
    }).format,
  };
}

/** Formats the time between two instants in its two largest units, such as "2 h 5 min". */
export function formatElapsed(from: string, to: string): string {
  const minutes = Math.round((Date.parse(to) - Date.parse(from)) / MINUTE_MS);
  const hours = Math.floor(minutes / 60);
  const parts = hours >= 24 ? { d: Math.floor(hours / 24), h: hours % 24 } : { h: hours, min: minutes % 60 };
  const nonZero = Object.entries(parts).filter(([, amount]) => amount > 0);
  return nonZero.map(([unit, amount]) => `${amount} ${unit}`).join(" ") || "0 min";
}

/** Formats a count with its noun, such as "1 story" or "2 stories". */
export function pluralize(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}
