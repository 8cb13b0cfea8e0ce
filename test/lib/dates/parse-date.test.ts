import { expect, test } from "vitest";
import { createClock } from "../../../src/lib/dates/clock.ts";
import { parseDate, parseRelativeDate } from "../../../src/lib/dates/parse-date.ts";
import { NOW } from "../../support/wires.ts";

test.each([
  "2026-07-18T14:30:00Z",
  "2026-07-18t14:30:00.000z",
  "2026-07-18 14:30",
  "2026-07-18T16:30:00+02:00",
  "2026-07-18T20:00:00+0530",
  "2026/7/18 2:30 PM",
  "20260718T143000Z",
  "Sat, 18 Jul 2026 14:30:00 GMT",
  "Sat, 18 Jul 2026 10:30:00 EDT",
  "Sat Jul 18 2026 16:30:00 GMT+0200 (Central European Summer Time)",
  "July 18th, 2026 at 2:30 p.m.",
  "18.07.2026 14:30",
  "18/07/2026 14:30",
  "07/18/2026 14:30",
  "Saturday,18 July 2026 15:30 BST",
  "Sat, 18 Jul 2026 22:30:00 SGT",
  "Sat, 18 Jul 2026 20:00:00 +0530 IST",
  "Sat, 18 Jul 2026 20:00:00 IST (+0530)",
  "18 Jul 2026 10:30 (EDT)",
  "18 Jul 2026 07:30 PT",
  "Jul 18,2026 10:30am Eastern Time",
  "10:30 a.m. ET, Saturday, July 18, 2026",
  "2026-07-18 16:30 Europe/Paris",
  "2026-07-18T16:30:00+02:00[Europe/Paris]",
  "2026-07-18 10:30:00 −04:00",
  "2026-07-18 20:00 UTC+5:30",
  "2026-07-18 14:30:00.123 +0000 UTC m=+0.5",
  "2026-07-18 8 pm +0530",
  "Sat Jul 18 14:30:00 +0000 2026",
  "Sat Jul 18 14:30:00 2026",
  "Sat, 07/18/2026 - 14:30",
  "18/Jul/2026:14:30:00 +0000",
  "2026-Jul-18 14:30",
  "20260718143000",
  "20260718T1430Z",
  "sáb, 18 jul 2026 14:30:00 GMT",
  "18 de julio de 2026, 14:30",
  "Sa., 18. Juli 2026 um 16.30 Uhr MESZ",
  "samedi 18 juillet 2026 à 14h30",
  "2026年7月18日 23:30 JST",
  "2026-07-18 14:30 (Coordinated Universal Time)",
  1784385000,
  "1784385000000",
])("parses %s as 2026-07-18 14:30 UTC", (spelling) => {
  expect(parseDate(spelling)).toEqual({
    time: Date.parse("2026-07-18T14:30:00Z"),
    day: "2026-07-18",
    isDateOnly: false,
  });
});

test.each(["2026-02-30", "2026-13-01", "2026-07-18T25:00", "2026-07-18 14:30 XYZ", "soon", "7", "", null, {}])(
  "rejects %j",
  (value) => expect(parseDate(value).problem).toMatch(/is not a date/),
);

test("a date that could be day or month first is refused as ambiguous", () => {
  expect(parseDate("07/08/2026").problem).toMatch(/"07\/08\/2026" is ambiguous.*YYYY-MM-DD/);
});

test.each([
  ["Today", "2026-03-10T00:00:00Z", "2026-03-11T00:00:00Z"],
  ["yesterday", "2026-03-09T00:00:00Z", "2026-03-11T00:00:00Z"],
  ["24H", "2026-03-09T12:00:00Z", "2026-03-10T12:00:00Z"],
  ["past week", "2026-03-03T12:00:00Z", "2026-03-10T12:00:00Z"],
  ["2mo", "2026-01-09T12:00:00Z", "2026-03-10T12:00:00Z"],
  ["9999 years", "1000-01-01T00:00:00Z", "2026-03-10T12:00:00Z"],
  ["7 days ago", "2026-03-03T12:00:00Z", "2026-03-10T12:00:00Z"],
])("parses %s as %s, valid until %s", (text, time, validUntil) => {
  const clock = createClock(NOW);
  expect([parseRelativeDate(text, clock).time, clock.validUntil()]).toEqual([Date.parse(time), Date.parse(validUntil)]);
});

test.each([
  ["2026-01-18 09:00 ET", "2026-01-18T14:00:00Z"],
  ["Fri, 08/07/2026 - 09:00", "2026-08-07T09:00:00Z"],
  ["Wed, 08/07/2026 - 09:00", "2026-07-08T09:00:00Z"],
  ["mar, 18 ago 2026", "2026-08-18T00:00:00Z"],
  ["Mar 18, 2026 GMT", "2026-03-18T00:00:00Z"],
  ["2026-07-18T24:00:00Z", "2026-07-19T00:00:00Z"],
])("parses %s as %s", (text, time) => {
  expect(parseDate(text).time).toBe(Date.parse(time));
});

test.each(["2026-07-18 09:00 IST", "2026-07-18 09:00 AST", "2026-11-01 01:30 ET"])("%s is ambiguous", (text) => {
  expect(parseDate(text).problem).toMatch(/is ambiguous \(its zone/);
});

test.each([
  ["This week", "2026-03-09", "2026-03-15"],
  ["this month", "2026-03-01", "2026-03-31"],
  ["this year", "2026-01-01", "2026-12-31"],
  ["2024-02", "2024-02-01", "2024-02-29"],
  ["December 2025", "2025-12-01", "2025-12-31"],
])("%s runs from %s to %s, and is not one date", (text, first, last) => {
  const days = ["start", "end", undefined].map((edge) => parseRelativeDate(text, createClock(NOW), edge).day);
  expect(days).toEqual([first, last, undefined]);
});

test.each(["en-GB", "en-US", "de", "fr", "es", "it", "pt", "nl"])(
  "parses each month as Intl writes it in %s",
  (locale) => {
    for (const month of ["long", "short"]) {
      const format = new Intl.DateTimeFormat(locale, {
        weekday: month,
        day: "numeric",
        month,
        year: "numeric",
        timeZone: "UTC",
      });
      for (const time of Array.from({ length: 12 }, (_, index) => Date.UTC(2026, index, 18))) {
        expect(parseDate(format.format(time)).time, format.format(time)).toBe(time);
      }
    }
  },
);
