import { quote } from "../text/text.ts";
import type { Clock } from "./clock.ts";
import { DAY_MS, formatDate, HOUR_MS } from "./dates.ts";

/** A timestamp with its calendar day as written (before any zone offset), or the reason that parsing failed. */
export type ParsedDate =
  | { readonly time: number; readonly day: string; readonly isDateOnly: boolean; readonly problem?: undefined }
  | { readonly problem: string };

type CalendarDate = readonly [year: number, month: number, day: number];

const MONTHS = "january february march april may june july august september october november december".split(" ");
const ZONE_OFFSET_HOURS = new Map(
  Object.entries({ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7, cet: 1, cest: 2, jst: 9 }),
);
const UNIT_MS: Readonly<Record<string, number>> = { h: HOUR_MS, d: DAY_MS, w: 7 * DAY_MS };

/** Later times would need a fifth digit for the year. */
const MAX_TIME = Date.UTC(9999, 11, 31);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME_OF_DAY = /(?:(?<=\d)[t_]|,? at |,? )(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(.*)$/;

/** Parses common date and time formats. A time without a zone is UTC; `Date.parse` would use the local zone. */
export function parseDate(value: unknown): ParsedDate {
  const reject = (): ParsedDate => ({ problem: `${quote(value)} is not a date` });
  if ((typeof value !== "string" && typeof value !== "number") || String(value).length > 100) return reject();
  const text = String(value)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .trim()
    .replace(WEEKDAY, "")
    .replace(/^(\d{8}t\d\d)(\d\d)(\d\d)/, "$1:$2:$3");
  if (/^(\d{10}(\.\d+)?|\d{13})$/.test(text)) return fromTimestamp(Number(text) * (/^\d{13}/.test(text) ? 1 : 1000));

  const timeOfDay = TIME_OF_DAY.exec(text);
  const calendar = parseCalendarDate(text.slice(0, timeOfDay?.index));
  if (calendar === "ambiguous") {
    return { problem: `${quote(value)} is ambiguous (day or month first?); write it as YYYY-MM-DD` };
  }
  const midnight = calendar && toUtcMidnight(calendar);
  const sinceMidnight = timeOfDay ? parseTimeOfDay(timeOfDay) : 0;
  if (midnight === undefined || sinceMidnight === undefined) return reject();
  return { time: Math.min(midnight + sinceMidnight, MAX_TIME), day: formatDate(midnight), isDateOnly: !timeOfDay };
}

/** Like `parseDate`, but also accepts `now`, `today`, `yesterday` and durations such as `24h` or `7 days ago`. */
export function parseRelativeDate(value: unknown, clock: Clock): ParsedDate {
  const text = typeof value === "string" ? value.trim().toLowerCase() : "";
  if (text === "now") return fromTimestamp(clock.now());
  if (text === "today" || text === "yesterday") {
    return { ...fromTimestamp(Date.parse(clock.today()) - (text === "today" ? 0 : DAY_MS)), isDateOnly: true };
  }
  const duration = /^(?:last |past |-)?(\d{1,4}) ?(h|hrs?|hours?|d|days?|w|weeks?)(?: ago)?$/.exec(text);
  if (!duration) return parseDate(value);
  return fromTimestamp(clock.now() - Number(duration[1]) * (UNIT_MS[duration[2]?.charAt(0) ?? ""] ?? 0));
}

function fromTimestamp(time: number): { time: number; day: string; isDateOnly: boolean } {
  return { time, day: formatDate(time), isDateOnly: false };
}

function parseCalendarDate(text: string): CalendarDate | "ambiguous" | undefined {
  const yearFirst = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)z?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return [Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])];

  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), expandYear(yearLast[4])];
    // Dates written with dots always have the day first.
    if (yearLast[2] === "." || first > 12 || first === second) return [year, second, first];
    return second > 12 ? [year, first, second] : "ambiguous";
  }

  const named =
    /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?<month>[a-z]{3,})\.?,?[- /](?<year>\d{4}|\d\d)$/.exec(text) ??
    /^(?<month>[a-z]{3,})\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?,?[- ](?<year>\d{4})$/.exec(text);
  if (!named?.groups) return undefined;
  const { day, month = "", year } = named.groups;
  return [expandYear(year), MONTHS.findIndex((name) => name.startsWith(month)) + 1, Number(day)];
}

function expandYear(digits = ""): number {
  return Number(digits) + (digits.length === 2 ? 2000 : 0);
}

function toUtcMidnight([year, month, day]: CalendarDate): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1000 ? date.getTime() : undefined;
}

function parseTimeOfDay([, hours, minutes, seconds = "0", meridiem, zone = ""]: RegExpExecArray): number | undefined {
  const offset = parseZoneOffset(zone.replace(/ ?[([].*[)\]]$/, ""));
  if (offset === undefined || Number(hours) > (meridiem ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60) {
    return undefined;
  }
  const hour = meridiem ? (Number(hours) % 12) + (meridiem === "p" ? 12 : 0) : Number(hours);
  return (hour - offset) * HOUR_MS + Number(minutes) * 60_000 + Number(seconds) * 1000;
}

function parseZoneOffset(zone: string): number | undefined {
  const offset = /^(?:z|utc?|gmt)?(?:([+-])([01]?\d):?([0-5]\d)?)?$/.exec(zone);
  if (!offset) return ZONE_OFFSET_HOURS.get(zone);
  return (offset[1] === "-" ? -1 : 1) * (Number(offset[2] ?? 0) + Number(offset[3] ?? 0) / 60);
}
