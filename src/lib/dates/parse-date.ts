// Parses the dates and times that feeds, wire files and people write.

import { quote } from "../text/text.ts";
import type { Clock } from "./clock.ts";
import { DAY_MS, formatDate, HOUR_MS } from "./dates.ts";
import { toUtc } from "./time-zones.ts";

/** A timestamp with its calendar day as written (before any zone offset), or the reason that parsing failed. */
export type ParsedDate =
  | { readonly time: number; readonly day: string; readonly isDateOnly: boolean; readonly problem?: undefined }
  | { readonly problem: string };

type CalendarDate = readonly [year: number, month: number, day: number];

/** In English, German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const MONTHS = [
  "january januar janvier enero gennaio janeiro januari",
  "february februar fevrier febrero febbraio fevereiro februari",
  "march marz mrz mars marzo marco maart mrt",
  "april avril abril aprile",
  "may mai mayo maggio maio mei",
  "june juni juin junio giugno junho",
  "july juli juillet julio luglio julho",
  "august aout agosto augustus",
  "september septembre septiembre settembre setembro",
  "october oktober octobre octubre ottobre outubro",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dicembre dezembro",
].map((names) => names.split(" "));
const WEEKDAYS = ["sun", "mon", "tue", "wed", "thu", "fri", "sat"];
const UNIT_MS: Readonly<Record<string, number>> = {
  h: HOUR_MS,
  d: DAY_MS,
  w: 7 * DAY_MS,
  m: 30 * DAY_MS,
  y: 365 * DAY_MS,
};
const DURATION =
  /^(?:(?:last |past |-)?(\d{1,4}) ?|(?:last|past) )(h|hrs?|hours?|d|days?|w|weeks?|mos?|months?|y|yrs?|years?)(?: ago)?$/;

/** A year has four digits. */
const MIN_TIME = Date.UTC(1000, 0);
const MAX_TIME = Date.UTC(9999, 11, 31);
/** An English weekday, or any word before a day and the name of a month. */
const WEEKDAY =
  /^(?:(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?(?:, ?| )|[a-z-]+\.?(?:, ?| )(?=\d\d?\.? (?:de )?(?!at )[a-z]{3}))/;
const TIME_OF_DAY =
  /(?:(?<=\d)[t_]|,? (?:at|um|a|a las|[-|@•·]) |,? |,)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\b\.?|uhr)? ?(.*)$/;
/** Rewrites less common forms, so that the date comes first, then a time with colons, then the zone. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/^(\d{8})t(\d\d)(\d\d)(\d\d)/, "$1t$2:$3:$4"],
  [/^(\d{8})t(\d\d)(\d\d)/, "$1t$2:$3"],
  [/^(20\d{6})(\d\d)(\d\d)(\d\d)(?!\d)/, "$1t$2:$3:$4"],
  [/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일] ?/, "$1-$2-$3 "],
  [/^(\d\d\/[a-z]{3}\/\d{4}):/, "$1 "],
  [/(?<= |\dt)(\d\d?)[.h](\d\d)(?![\d./-])/, "$1:$2"],
  [/(?<=^| )(\d\d?)(?= ?[ap]\.?m\b)|(?<=\dt)(\d\d)(?=$|[z+])/, "$1$2:00"],
  [/^([a-z]{3,} \d\d?) (\d\d?:\d\d.*) (\d{4})$/, "$1 $3 $2"],
  [/^(\d\d?:\d\d[^,]*?)(?:,| on| -) (?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(.*\d{4}.*)$/, "$2 $1"],
  [/(?<=^[^:]*\d) (?:gmt|utc?|\+0000)$/, ""],
];

/** Parses common date and time formats. A time without a zone is UTC; `Date.parse` would use the local zone. */
export function parseDate(value: unknown): ParsedDate {
  const reject = (): ParsedDate => ({ problem: `${quote(value)} is not a date` });
  if ((typeof value !== "string" && typeof value !== "number") || String(value).length > 100) return reject();
  const written = String(value)
    .toLowerCase()
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/[−–—]/g, "-")
    .replace(/\s+/g, " ")
    .trim();
  if (/^(\d{10}(\.\d+)?|\d{13})$/.test(written)) {
    return fromTimestamp(Number(written) * (/^\d{13}/.test(written) ? 1 : 1000));
  }
  const [weekday = "", weekdayName = ""] = WEEKDAY.exec(written) ?? [];
  const text = REWRITES.reduce((date, rule) => date.replace(...rule), written.slice(weekday.length)).trim();

  const timeOfDay = TIME_OF_DAY.exec(text);
  const days = parseCalendarDate(text.slice(0, timeOfDay?.index)).flatMap((date) => toUtcMidnight(date) ?? []);
  const [midnight, other] = days.length > 1 ? preferWeekday(days, WEEKDAYS.indexOf(weekdayName)) : days;
  if (other !== undefined) {
    return { problem: `${quote(value)} is ambiguous (day or month first?); write it as YYYY-MM-DD` };
  }
  const sinceMidnight = timeOfDay ? parseTimeOfDay(timeOfDay) : 0;
  if (midnight === undefined || sinceMidnight === undefined) return reject();
  const zone = timeOfDay?.[5] ?? "";
  const time = toUtc(midnight + sinceMidnight, zone);
  if (time === "ambiguous") {
    return { problem: `${quote(value)} is ambiguous (its zone can mean two offsets); write one, such as +05:30` };
  }
  if (time === undefined) return reject();
  return { time: Math.min(time, MAX_TIME), day: formatDate(midnight), isDateOnly: !timeOfDay };
}

/**
 * Like `parseDate`, but also accepts `now`, `today`, `yesterday` and durations such as `24h`, `7 days ago` or `last
 * month`. With an `edge`, it accepts `this week`, `this month`, `this year` and a month such as `2026-08` too, and
 * returns their first or last day.
 */
export function parseRelativeDate(value: unknown, clock: Clock, edge?: "start" | "end"): ParsedDate {
  const text = typeof value === "string" ? value.trim().toLowerCase() : "";
  const fromMidnight = (time: number): ParsedDate => ({ ...fromTimestamp(time), isDateOnly: true });
  if (text === "now") return fromTimestamp(clock.now());
  if (text === "today" || text === "yesterday") {
    return fromMidnight(Date.parse(clock.today()) - (text === "today" ? 0 : DAY_MS));
  }
  const period = edge && parseCalendarPeriod(text, clock);
  if (period) return fromMidnight(edge === "start" ? period.start : period.next - DAY_MS);
  const [, count = "1", unit] = DURATION.exec(text) ?? [];
  if (!unit) return parseDate(value);
  return fromTimestamp(Math.max(clock.now() - Number(count) * (UNIT_MS[unit.charAt(0)] ?? 0), MIN_TIME));
}

/** The start of a week, month or year, and of the next one. Weeks start on Monday. */
function parseCalendarPeriod(text: string, clock: Clock): { start: number; next: number } | undefined {
  const unit = /^this (week|month|year)$/.exec(text)?.[1];
  const firstDay = /^\d{4}-\d\d$/.test(text) ? `${text}-01` : /^\p{L}{3,10}\.?,? \d{4}$/u.test(text) && `1 ${text}`;
  const parsed = parseDate(unit ? clock.today() : firstDay);
  if (parsed.problem !== undefined) return undefined;
  const date = new Date(parsed.time);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  if (unit === "year") return { start: Date.UTC(year, 0), next: Date.UTC(year + 1, 0) };
  if (unit !== "week") return { start: Date.UTC(year, month), next: Date.UTC(year, month + 1) };
  const monday = parsed.time - ((date.getUTCDay() + 6) % 7) * DAY_MS;
  return { start: monday, next: monday + 7 * DAY_MS };
}

function fromTimestamp(time: number): { time: number; day: string; isDateOnly: boolean } {
  return { time, day: formatDate(time), isDateOnly: false };
}

/** Every date that the text can mean. */
function parseCalendarDate(text: string): CalendarDate[] {
  const yearFirst = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)z?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return [[Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])]];

  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), expandYear(yearLast[4])];
    const dayFirst: CalendarDate = [year, second, first];
    // Dates written with dots always have the day first.
    return yearLast[2] === "." || first === second ? [dayFirst] : [dayFirst, [year, first, second]];
  }

  const named =
    /^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?(?: de\b| of\b)?[- /]?(?<month>[a-z]{3,})\.?,?(?: de)?[- /]?(?<year>\d{4}|\d\d)$/.exec(
      text,
    ) ??
    /^(?<month>[a-z]{3,})\.?[- ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- ])(?<year>\d{4})$/.exec(text) ??
    /^(?<year>\d{4})[- /](?<month>[a-z]{3,})\.?[- /](?<day>\d\d?)$/.exec(text);
  const { day, month = "", year } = named?.groups ?? {};
  const months = MONTHS.flatMap((names, index) => (names.some((name) => name.startsWith(month)) ? index + 1 : []));
  return months.length === 1 ? months.map((number) => [expandYear(year), number, Number(day)]) : [];
}

/** "Fri, 08/07/2026" can only be in August. */
function preferWeekday(days: readonly number[], weekday: number): readonly number[] {
  const matching = days.filter((day) => new Date(day).getUTCDay() === weekday);
  return matching.length > 0 ? matching : days;
}

function expandYear(digits = ""): number {
  return Number(digits) + (digits.length === 2 ? 2000 : 0);
}

function toUtcMidnight([year, month, day]: CalendarDate): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1000 ? date.getTime() : undefined;
}

function parseTimeOfDay([, hours, minutes, seconds = "0", meridiem]: RegExpExecArray): number | undefined {
  const hour = meridiem ? (Number(hours) % 12) + (meridiem === "p" ? 12 : 0) : Number(hours);
  const time = hour * HOUR_MS + Number(minutes) * 60_000 + Number(seconds) * 1000;
  const isValid = Number(minutes) <= 59 && Number(seconds) <= 60 && time <= DAY_MS && !(meridiem && Number(hours) > 12);
  return isValid ? time : undefined;
}
