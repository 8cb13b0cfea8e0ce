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

const SPLINTERS = String.raw`" ' \ { } [ ] ( ) < > & % # _ * ~ $ ^ . , : ; - + / <script> ](javascript:x) {HEADLINE}
  __proto__ constructor toString GPT-5 $1.5B 1e999 日本語 🙂 İ ß %ff`.split(/\s+/);
const INVISIBLES = ["\n", "\r\n", "\t", "\0", "\u2028", "\u202e", "\ufeff", "\ud800", " "];
const SUBJECTS = ["Mistral raises $2 billion", "OpenAI launches Lantern", "Senate passes AI law", "Claude agents ship"];

/** Text made of whatever has a meaning in JSON, Markdown, BibTeX, HTML, addresses or JavaScript. */
export const oddText: fc.Arbitrary<string> = fc
  .array(fc.oneof(fc.constantFrom(...SPLINTERS, ...INVISIBLES), fc.string({ unit: "binary", maxLength: 6 })), {
    maxLength: 12,
  })
  .map((parts) => parts.join(""));

/** One splinter many times over, which is what makes a careless pattern slow. */
export const repetition: fc.Arbitrary<string> = fc
  .tuple(fc.constantFrom(...SPLINTERS, ...INVISIBLES, "1", "a ", "1:", "http://"), fc.constantFrom(90, 990, 20_000))
  .map(([unit, length]) => unit.repeat(Math.floor(length / unit.length)));

/** Text on a few subjects, so that generated stories form events and generated queries find them. */
export const newsText: fc.Arbitrary<string> = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...SUBJECTS), fc.oneof(fc.constant(""), oddText))
      .map((parts) => parts.join(" ")),
  },
  oddText,
);

export const recentInstant: fc.Arbitrary<string> = fc
  .nat(60)
  .map((hours) => new Date(FUZZ_NOW - hours * 3_600_000).toISOString().replace(".000", ""));

export const publicationName: fc.Arbitrary<string> = fc.constantFrom(
  ...roster.publications.flatMap(({ name, domains }) => [name, name.toUpperCase(), ...domains]),
);

function mostly<Value>(usual: fc.Arbitrary<Value>, other: fc.Arbitrary<unknown> = oddText): fc.Arbitrary<unknown> {
  return fc.oneof({ weight: 14, arbitrary: usual }, other, fc.constantFrom(undefined, null, 7, [], {}));
}

const entry: fc.Arbitrary<unknown> = fc.record({
  chatbotnews_id: mostly(
    fc.oneof(
      fc.nat(40).map((number) => `id-${number}`),
      fc.nat(9),
    ),
  ),
  headline: mostly(newsText, repetition),
  category: mostly(fc.constantFrom(undefined, ...Object.values(enums.Category).map(({ label }) => label))),
  original_publisher: mostly(publicationName, fc.constantFrom(...OFF_ROSTER)),
  original_publisher_tier: fc.nat(9),
  original_url: mostly(fc.tuple(fc.nat(99), oddText).map((parts) => `https://example.com/${parts.join("")}`)),
  published_at: mostly(recentInstant),
  summary_short: fc.oneof(fc.constant(undefined), oddText),
  summary_medium: fc.oneof(fc.constant(undefined), newsText, repetition),
  citation_objects: fc.oneof(
    fc.constant(undefined),
    fc.record({ layered_ready: oddText, bibtex: oddText, markdown_link: oddText }),
  ),
});

const SOUND_ENTRY = { chatbotnews_id: "sound", headline: SUBJECTS[0], source: "Reuters", url: "https://example.com/" };

/** A `today.json` with off-roster publishers, missing fields and odd text, and one sound story so that it is served. */
export const wireDocument: fc.Arbitrary<Record<string, unknown>> = fc.record({
  wire_date: fc.constant("2026-03-10"),
  generated_at: recentInstant,
  editor_take: fc.oneof(fc.constant(undefined), oddText, fc.record({ title: oddText, summary_medium: oddText })),
  meta: fc.jsonValue({ maxDepth: 2 }),
  stories: fc
    .array(mostly(entry), { minLength: 6, maxLength: 30, size: "max" })
    .map((stories) => [SOUND_ENTRY, ...stories]),
});

/** The text with a few stretches replaced. */
export function damaged(texts: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.oneof({ weight: 9, arbitrary: oddText }, repetition)), {
    maxLength: 3,
  });
  return fc.tuple(texts, edits).map(([text, list]) =>
    list.reduce((result, [place, length, insert]) => {
      const at = place % (result.length + 1);
      return result.slice(0, at) + insert + result.slice(at + length);
    }, text),
  );
}
