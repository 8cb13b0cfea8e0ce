// fast-check arbitraries that the fuzz targets and the property tests share.

import * as fc from "fast-check";
import { enums } from "../../generated/catalogue.ts";
import { roster } from "../../generated/roster.ts";

export const FUZZ_NOW = Date.parse("2026-03-10T12:00:00Z");
export const OFF_ROSTER: readonly string[] = [
  "The Daily Bugle",
  "Bloomberg Law",
  "Fortune India",
  "reuters.example.org",
];

const SPECIAL_TOKENS =
  String.raw`" ' \ { } [ ] ( ) < > & % # _ * ~ $ ^ . , : ; - + / <script> ](javascript:x) {HEADLINE}
  __proto__ constructor toString GPT-5 $1.5B 1e999 日本語 🙂 İ ß %ff`.split(/\s+/);
const INVISIBLE_CHARS = ["\n", "\r\n", "\t", "\0", "\u2028", "\u202e", "\ufeff", "\ud800", " "];
const SUBJECTS = ["Mistral raises $2 billion", "OpenAI launches Lantern", "Senate passes AI law", "Claude agents ship"];

/** Text made of characters that are special in JSON, Markdown, BibTeX, HTML, URLs or JavaScript. */
export const specialText: fc.Arbitrary<string> = fc
  .array(
    fc.oneof(fc.constantFrom(...SPECIAL_TOKENS, ...INVISIBLE_CHARS), fc.string({ unit: "binary", maxLength: 6 })),
    { maxLength: 12 },
  )
  .map((parts) => parts.join(""));

/** One token repeated many times, to expose regular expressions that backtrack. */
export const repeatedText: fc.Arbitrary<string> = fc
  .tuple(
    fc.constantFrom(...SPECIAL_TOKENS, ...INVISIBLE_CHARS, "1", "a ", "1:", "http://"),
    fc.constantFrom(90, 990, 20_000),
  )
  .map(([unit, length]) => unit.repeat(Math.floor(length / unit.length)));

/** Text on a few subjects, so that generated stories form events and generated queries find them. */
export const newsText: fc.Arbitrary<string> = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...SUBJECTS), fc.oneof(fc.constant(""), specialText))
      .map((parts) => parts.join(" ")),
  },
  specialText,
);

/** An ISO time up to 60 hours before `FUZZ_NOW`. */
export const recentInstant: fc.Arbitrary<string> = fc
  .nat(60)
  .map((hours) => new Date(FUZZ_NOW - hours * 3_600_000).toISOString().replace(".000", ""));

/** A roster publication, by its name in either case or by a domain. */
export const publicationName: fc.Arbitrary<string> = fc.constantFrom(
  ...roster.publications.flatMap(({ name, domains }) => [name, name.toUpperCase(), ...domains]),
);

function usuallyValid<Value>(
  valid: fc.Arbitrary<Value>,
  invalid: fc.Arbitrary<unknown> = specialText,
): fc.Arbitrary<unknown> {
  return fc.oneof({ weight: 14, arbitrary: valid }, invalid, fc.constantFrom(undefined, null, 7, [], {}));
}

const rawStory: fc.Arbitrary<unknown> = fc.record({
  chatbotnews_id: usuallyValid(
    fc.oneof(
      fc.nat(40).map((number) => `id-${number}`),
      fc.nat(9),
    ),
  ),
  headline: usuallyValid(newsText, repeatedText),
  category: usuallyValid(fc.constantFrom(undefined, ...Object.values(enums.Category).map(({ label }) => label))),
  original_publisher: usuallyValid(publicationName, fc.constantFrom(...OFF_ROSTER)),
  original_publisher_tier: fc.nat(9),
  original_url: usuallyValid(fc.tuple(fc.nat(99), specialText).map((parts) => `https://example.com/${parts.join("")}`)),
  published_at: usuallyValid(recentInstant),
  summary_short: fc.oneof(fc.constant(undefined), specialText),
  summary_medium: fc.oneof(fc.constant(undefined), newsText, repeatedText),
  citation_objects: fc.oneof(
    fc.constant(undefined),
    fc.record({ layered_ready: specialText, bibtex: specialText, markdown_link: specialText }),
  ),
});

const VALID_STORY = { chatbotnews_id: "sound", headline: SUBJECTS[0], source: "Reuters", url: "https://example.com/" };

/** A `today.json` with off-roster publishers, missing fields and special text. One valid story keeps it servable. */
export const wireDocument: fc.Arbitrary<Record<string, unknown>> = fc.record({
  wire_date: fc.constant("2026-03-10"),
  generated_at: recentInstant,
  editor_take: fc.oneof(
    fc.constant(undefined),
    specialText,
    fc.record({ title: specialText, summary_medium: specialText }),
  ),
  meta: fc.jsonValue({ maxDepth: 2 }),
  stories: fc
    .array(usuallyValid(rawStory), { minLength: 6, maxLength: 30, size: "max" })
    .map((stories) => [VALID_STORY, ...stories]),
});

/** Replaces up to three random ranges of each text. */
export function mutate(texts: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.oneof({ weight: 9, arbitrary: specialText }, repeatedText)), {
    maxLength: 3,
  });
  return fc.tuple(texts, edits).map(([text, list]) =>
    list.reduce((result, [position, length, insert]) => {
      const at = position % (result.length + 1);
      return result.slice(0, at) + insert + result.slice(at + length);
    }, text),
  );
}
