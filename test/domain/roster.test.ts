import { expect, test } from "vitest";
import { roster } from "../../generated/roster.ts";
import { findClosestPublication, findPublication } from "../../src/domain/roster.ts";

test("every publication is found by its name, aliases and domains, in any case", () => {
  for (const { name, aliases, domains } of roster.publications) {
    for (const spelling of [name, ...aliases, ...domains, ...domains.map((domain) => `https://www.${domain}/a`)]) {
      expect([findPublication(spelling)?.name, findPublication(` ${spelling.toUpperCase()} `)?.name]).toEqual([
        name,
        name,
      ]);
    }
  }
});

test.each([
  ["tech crunch", "TechCrunch"],
  ["TechCrnuch", "TechCrunch"],
  ["Techcruch", "TechCrunch"],
  ["Bloomburg", "Bloomberg"],
  ["Reutres", "Reuters"],
  ["Verge", "The Verge"],
  ["the financial times", "Financial Times"],
])("%s is %s", (typed, name) => expect(findPublication(typed)?.name).toBe(name));

test.each([
  "Bloomberg Law",
  "Fortune India",
  "Fortuna",
  "The Wire",
  "Orange County Register",
  "Financial Post",
  "reuters.com.example.org",
  "https://example.org/reuters.com",
  "https://reuters.com@example.org",
  "community.openai.com",
  "Rеuters",
  "__proto__",
  "",
])("%j is not on the roster", (name) => expect(findPublication(name)).toBeUndefined());

test("the closest publication to another outlet is the one it resembles", () => {
  expect(["Bloomberg Law", "The Wire", "Tech Crunchy News"].map((name) => findClosestPublication(name)?.name)).toEqual([
    "Bloomberg",
    "Wired",
    "TechCrunch",
  ]);
});

test.each([
  "Wall Street Journal",
  "The New York Times",
  "Forbes",
  "TechRadar",
  "New Haven Register",
  "Fox News",
  "",
  "日经",
])("no publication is suggested for %j", (name) => expect(findClosestPublication(name)).toBeUndefined());
