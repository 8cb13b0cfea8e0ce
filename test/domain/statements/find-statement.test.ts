import { expect, test } from "vitest";
import { findStatement } from "../../../src/domain/statements/find-statement.ts";

const find = (headline, summary = headline) =>
  findStatement({ headline, summary_short: headline, summary_medium: summary });
const TITLE = "How Quillon rebuilt its support desk";

test.each(["", "Scoop: ", "EXCLUSIVE: ", "EXCLUSIVE-", "Exclusive | ", "UPDATE 2-", "Watch "])(
  "uses a headline that is a statement, without the label %j",
  (label) =>
    expect(find(`${label}Quillon buys Harrow`, "Quillon has bought Harrow for cash.")).toBe("Quillon buys Harrow"),
);

test.each(["Report: ", "Sources: ", "Opinion: ", "Harrow's founder: "])("never drops the qualifier %j", (label) => {
  expect(find(`${label}Quillon is buying Harrow`)).toBeUndefined();
});

test("falls back on the summary's first sentence", () => {
  const sentence = "Quillon moved its support desk to Lantern in May.";
  expect(find(TITLE, `${sentence} Costs fell.`)).toBe(sentence);
});

test.each([
  "In this post, we show how Quillon rebuilt its support desk.",
  "Learn how Quillon rebuilt its support desk with Lantern.",
  "The company moved its support desk to Lantern in May.",
  "It moved the Quillon support desk to Lantern in May.",
  "Quillon moved its support desk to Lantern and then…",
  "Nobody enjoys waiting on the phone for an hour.",
])("does not use the summary %j", (summary) => expect(find(TITLE, summary)).toBeUndefined());

test("keeps a short summary that the wire wrote", () => {
  expect(findStatement({ headline: TITLE, summary_short: "A desk, rebuilt", summary_medium: "" })).toBe(
    "A desk, rebuilt",
  );
});

test("sample data keeps its mark", () => {
  expect(find("[Sample] Scoop: Quillon buys Harrow")).toBe("[Sample] Quillon buys Harrow");
  const summary = "[Sample] Quillon moved its support desk to Lantern.";
  expect(find(`[Sample] ${TITLE}`, summary)).toBe(summary);
});
