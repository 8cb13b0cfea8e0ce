import { expect, test } from "vitest";
import { parseDocument } from "../../support/parse-wire.ts";
import { story, wire } from "../../support/wires.ts";

test("withholds and counts what is broken, and serves the rest", async () => {
  const { stories, withheld } = await parseDocument(
    wire([
      story("good"),
      story("good"),
      story("good", { headline: "Another story under that id" }),
      story("b", { original_publisher: "Bloomberg Law", original_url: "https://bloomberg.com/b" }),
      story("c", { headline: "{HEADLINE}" }),
      story("d", { original_url: "javascript:alert(1)" }),
      story("e", { published_at: "03/04/2026" }),
      null,
    ]),
  );
  expect(stories.map((entry) => entry.chatbotnews_id)).toEqual(["good", expect.stringMatching(/^cbn-/)]);
  expect(withheld.map(({ reason }) => reason)).toEqual([
    "duplicate",
    "off_roster",
    "placeholder",
    "broken",
    "broken",
    "broken",
  ]);
  expect(withheld[4].detail).toMatch(/story 7.*ambiguous/);
});

test.each([
  ["", /empty/],
  ["<!doctype html>", /HTML/],
  ['{"stories": [{"a', /cut short/],
  ['{\n"stories": [],\n}', /not valid JSON on line 3/],
  [{ items: [] }, /no "stories"/],
  [wire([]), /empty/],
  [wire([story("a", { headline: "{HEADLINE}" })]), /placeholder/],
  [wire([story("a")], { wire_date: "2027-01-01" }), /future/],
  [wire([story("a")], { wire_date: "03/04/2026" }), /wire_date.*ambiguous/],
  [{ stories: [story("a", { published_at: null })] }, /no "wire_date"/],
])("rejects %j, naming the cause", (document, cause) => expect(parseDocument(document)).rejects.toThrow(cause));

test("withholds a story from the future", async () => {
  const { withheld } = await parseDocument(wire([story("a"), story("b", { published_at: "2062-03-10" })]));
  expect(withheld).toMatchObject([{ detail: expect.stringMatching(/story 2.*in the future/) }]);
});

test("dates an undated wire by its newest story, not by the clock", async () => {
  const old = await parseDocument([story("a", { published_at: null, date: "2025-04-19T10:00:00Z" })]);
  expect([old.date, old.generatedAt]).toEqual(["2025-04-19", "2025-04-19T10:00:00Z"]);
});
