import type { McpUiHostContext } from "@modelcontextprotocol/ext-apps";

const MINUTE = 60_000;

/** Dates and numbers in the host's locale and time zone. */
export interface Formats {
  readonly instant: (iso: string) => string;
  readonly zonedInstant: (iso: string) => string;
  /** A wire date names a UTC day, so it does not move with the reader's zone. */
  readonly date: (day: string) => string;
  readonly shortDate: (day: string) => string;
  readonly number: (value: number) => string;
}

/** `wanted` if Intl accepts it. An unknown locale or zone would otherwise throw on every render. */
function accepted(wanted: string | undefined, attempt: (value: string) => unknown): string | undefined {
  try {
    if (wanted !== undefined) attempt(wanted);
    return wanted;
  } catch {
    return undefined;
  }
}

export function formatsFor(context: McpUiHostContext): Formats {
  const locale = accepted(context.locale?.replaceAll("_", "-"), Intl.getCanonicalLocales);
  const timeZone = accepted(context.timeZone, (zone) => new Intl.DateTimeFormat("en", { timeZone: zone }));
  const formatter = (options: Intl.DateTimeFormatOptions): ((iso: string) => string) => {
    const format = new Intl.DateTimeFormat(locale, { month: "short", day: "numeric", ...options });
    return (iso) => (Number.isNaN(Date.parse(iso)) ? iso : format.format(new Date(iso)));
  };
  const time: Intl.DateTimeFormatOptions = { hour: "numeric", minute: "2-digit", timeZone };
  return {
    instant: formatter(time),
    zonedInstant: formatter({ ...time, year: "numeric", timeZoneName: "short" }),
    date: formatter({ year: "numeric", timeZone: "UTC" }),
    shortDate: formatter({ timeZone: "UTC" }),
    number: new Intl.NumberFormat(locale).format,
  };
}

/** The time between two instants in its two largest units, such as "2 h 5 min". */
export function elapsed(from: string, to: string): string {
  const minutes = Math.round((Date.parse(to) - Date.parse(from)) / MINUTE);
  const hours = Math.floor(minutes / 60);
  const parts = hours >= 24 ? { d: Math.floor(hours / 24), h: hours % 24 } : { h: hours, min: minutes % 60 };
  const named = Object.entries(parts).filter(([, amount]) => amount > 0);
  return named.map(([unit, amount]) => `${amount} ${unit}`).join(" ") || "0 min";
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
