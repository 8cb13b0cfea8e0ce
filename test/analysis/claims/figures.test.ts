import { expect, test } from "vitest";
import { backsFigure } from "../../../src/analysis/claims/figures.ts";
import { parseSentence } from "../../../src/analysis/claims/parse-sentence.ts";

const read = (text) => parseSentence(`it was ${text}`).words.find(({ figure }) => figure).figure;

test.each([
  ["$1.5B", "US$1,500 million"],
  ["€4.1bn", "4.1 billion euros"],
  ["$250 million", "a quarter of a billion dollars"],
  ["a trillion-dollar firm", "$1 trillion"],
  ["25 per cent", "twenty-five percent"],
  ["33%", "a third of them"],
  ["20%", "one in five"],
  ["90 minutes", "an hour and a half"],
  ["20-year", "two decades"],
  ["1.2GW", "1,200 megawatts"],
  ["3x", "triple"],
  ["Q2", "the second quarter"],
  ["60–90 minutes", "an hour"],
  ["$10.9 billion", "about $11 billion"],
  ["3,200", "more than 3,000"],
  ["47%", "nearly half"],
  ["4,800", "thousands"],
])("%j backs %j", (stated, claimed) => {
  expect(backsFigure(read(stated), read(claimed))).toBe(true);
});

test.each([
  ["$1.5B", "$1.5M"],
  ["$1.5B", "£1.5B"],
  ["40", "40%"],
  ["five years", "five months"],
  ["H200", "H100"],
  ["1.2.3", "1.2.4"],
  ["$10.9 billion", "$11 billion"],
  ["3,200", "more than 5,000"],
  ["over 100", "fewer than 100"],
  ["nearly 700", "more than 700"],
  ["hundreds", "thousands"],
  ["thousands", "4,800"],
])("%j does not back %j", (stated, claimed) => {
  expect(backsFigure(read(stated), read(claimed))).toBe(false);
});
