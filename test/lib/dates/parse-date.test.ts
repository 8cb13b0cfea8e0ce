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
  ["7 days ago", "2026-03-03T12:00:00Z", "2026-03-10T12:00:00Z"],
])("parses %s as %s, valid until %s", (text, time, validUntil) => {
  const clock = createClock(NOW);
  expect([parseRelativeDate(text, clock).time, clock.validUntil()]).toEqual([Date.parse(time), Date.parse(validUntil)]);
});
