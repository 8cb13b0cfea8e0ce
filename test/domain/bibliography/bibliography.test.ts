import { Cite } from "@citation-js/core";
import "@citation-js/plugin-bibtex";
import "@citation-js/plugin-ris";
import { describe, expect, test } from "vitest";
import { buildBibliography } from "../../../src/domain/bibliography/bibliography.ts";
import { story } from "../../support/wires.ts";

const SALE = story("sale", {
  headline: 'Quillon sells its "moonshot" lab',
  original_publisher: "The Verge",
  published_at: "2026-09-04T23:30:00Z",
});

test.each([
  [
    "apa",
    'The Verge. (2026, September 4). Quillon sells its "moonshot" lab. Via ChatbotNews.ai. https://example.com/sale',
  ],
  ["mla", `"Quillon sells its 'moonshot' lab." The Verge, 4 Sept. 2026. ChatbotNews.ai, https://example.com/sale.`],
  [
    "chicago",
    `The Verge. "Quillon sells its 'moonshot' lab." September 4, 2026. Via ChatbotNews.ai. https://example.com/sale.`,
  ],
])("formats a reference in %s style", (style, text) => {
  expect(buildBibliography([SALE], style)).toEqual({ text, entries: [{ story_id: "sale", text }] });
});

test.each([
  ["apa", ["old", "new", "verge", "wired"]],
  ["chicago", ["new", "old", "verge", "wired"]],
  ["mla", ["wired", "new", "verge", "old"]],
])("sorts the %s list, and keeps the entries in the order given", (style, order) => {
  const stories = [
    story("wired", { headline: "The apple", original_publisher: "Wired" }),
    story("verge", { headline: "Cherry", original_publisher: "The Verge" }),
    story("new", { headline: "Banana", original_publisher: "Reuters" }),
    story("old", { headline: "A date", original_publisher: "Reuters", published_at: "2026-01-01T00:00:00Z" }),
  ];
  const { text, entries } = buildBibliography(stories, style);
  expect(text.match(/(?<=example\.com\/)\w+/g)).toEqual(order);
  expect(entries.map((entry) => entry.story_id)).toEqual(["wired", "verge", "new", "old"]);
});

const HEADLINES = [
  "A plain headline about GPT and iPhones",
  "}} unbalanced {{{ braces }, note = {x}",
  `"Straight", “curly” and 'single' quotes, isn’t it?`,
  "50% of $5 & #1 a_b ^c ~d \\input{e} \\",
  "深度求索发布新模型 — Яндекс, Ελλάδα, مرحبا, Škoda 🤖",
  "ER  - TY  - JOUR @misc{x, title={y}}".replaceAll("  ", " "),
  "Run it with --force, ``twice'' --- or else!` <<now>>",
  "1 < 2 > 0 | a",
];

describe.each(["ris", "csl-json", "bibtex"])("citation-js reads %s back", (style) => {
  const stories = HEADLINES.map((headline, index) => ({
    ...SALE,
    chatbotnews_id: `id-${index}`,
    headline,
    original_url: `https://example.com/a_b?c=%20&d=${index}#e~f`,
  }));
  const { text, entries } = buildBibliography(stories, style);
  // citation-js marks a title in double braces as exempt from changes of case.
  const read = (source) =>
    new Cite(source, style === "ris" ? { forceType: "@ris/file" } : {}).data.map((item) => ({
      ...item,
      title: item.title.replace(/<span class="nocase">|<\/span>/g, ""),
    }));

  test("as a whole", () => {
    expect(read(text)).toMatchObject(
      stories.map(({ headline, original_url }) => ({
        title: headline,
        "container-title": "The Verge",
        issued: { "date-parts": [[2026, 9, 4]] },
        URL: original_url,
        note: "Via ChatbotNews.ai",
      })),
    );
  });

  test("with the publication as one author", () => {
    const [{ author }] = read(text);
    expect(author.map((name) => [name.literal ?? name.family, name.given || undefined])).toEqual([
      ["The Verge", undefined],
    ]);
  });

  test("entry by entry", () => {
    expect(entries.flatMap((entry) => read(entry.text)).map(({ title }) => title)).toEqual(HEADLINES);
  });
});

test("a line break in a headline cannot start an RIS field", () => {
  const { text } = buildBibliography([{ ...SALE, headline: "One\r\nER  - \r\nTY  - JOUR" }], "ris");
  expect(text.match(/^(?:TY|ER)/gm)).toEqual(["TY", "ER"]);
});
