import { createHash } from "node:crypto";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { addDays } from "../../src/lib/dates/dates.ts";
import { start } from "../support/in-process.ts";
import { scratch, story, wireOn } from "../support/wires.ts";
import { model } from "./manifest.ts";

const LIMIT = 20_000;
const DEFAULT_LIMIT_OF_NEW_TOOLS = 10_000;
const SCRIPTS = {
  "opaque links": "abcdefghijklmnopqrstuvwxyz",
  "non-Latin text": "模型发布融资芯片監鬱ሀለሐመ༄ཀཁमॉडल🤖🧬𝔘",
};
const LINK_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const PUBLISHERS = model.roster.publications.map(({ name }) => name);

/** Random characters that depend only on the seed. */
function pick(characters, length, seed) {
  const bytes = createHash("shake256", { outputLength: length }).update(String(seed)).digest();
  return Array.from(bytes, (byte) => characters[byte % characters.length]).join("");
}

/** Sixteen days. The last has one event that every publication reports, and many that three do. */
function generateWires(alphabet) {
  let seed = 0;
  const draw = (characters, length) => pick(characters, length, ++seed);
  const prose = (words) => Array.from({ length: words }, () => draw([...alphabet], 7)).join(" ");
  const report = (id, headline, publisher) =>
    story(id, {
      headline,
      summary_medium: `OpenAI ${prose(30)}`,
      category: "funding",
      original_publisher: PUBLISHERS[publisher % PUBLISHERS.length],
      original_url: `https://news.google.com/rss/articles/${draw([...LINK_CHARACTERS], 700)}`,
    });
  const shared = `Zorblat raises $5 billion from OpenAI ${prose(10)}`;
  const today = [
    ...PUBLISHERS.map((_, publisher) => report(`wide-${publisher}`, shared, publisher)),
    ...Array.from({ length: 24 }, (_, event) => {
      const headline = `Z${draw([..."bcdfgklmpr"], 6)}o ${prose(10)}`;
      return [0, 1, 2].map((offset) => report(`event-${event}-${offset}`, headline, event + offset));
    }).flat(),
  ];
  return Object.fromEntries(
    Array.from({ length: 16 }, (_, ago) => {
      const date = addDays("2026-03-10", -ago);
      return [`${date}.json`, wireOn(date, ago === 0 ? today : [report(`day-${ago}`, prose(10), ago)])];
    }),
  );
}

/** The arguments that ask for the most, from the input schema alone. */
function askForMost({ input }, storyIds) {
  const byName = {
    query: "*",
    category: "funding",
    topic: "openai",
    event: "Zorblat",
    story_id: storyIds[0],
    id: storyIds[0],
    publication_name: PUBLISHERS[0],
    claim: "Zorblat raised $5 billion from OpenAI",
  };
  const entries = Object.entries(input.properties ?? {}).flatMap(([name, schema]) => {
    if (name === "limit") return [[name, schema.maximum]];
    if (schema.type === "array") return [[name, storyIds.slice(0, schema.maxItems)]];
    if (name === "text")
      return [
        [
          name,
          PUBLISHERS.map((publisher) => `According to ${publisher}, Zorblat raised $9 billion. `)
            .join("")
            .repeat(20)
            .slice(0, schema.maxLength),
        ],
      ];
    if (name in byName) return [[name, byName[name]]];
    return input.required?.includes(name) && schema.enum ? [[name, schema.enum[0]]] : [];
  });
  return Object.fromEntries(entries);
}

const measure = ({ content, structuredContent = "" }) =>
  countTokens(content[0].text) + countTokens(JSON.stringify(structuredContent));

test.each(Object.entries(SCRIPTS))("with %s, no result or prompt passes the token limit", async (_, alphabet) => {
  const wires = generateWires(alphabet);
  const storyIds = wires["2026-03-10.json"].stories.map((item) => item.chatbotnews_id);
  const { call, prompt } = start({ wire: scratch(wires) });
  await expect
    .poll(async () => (await call("search_wire", { query: "*", limit: 1 })).result.structuredContent?.total)
    .toBe(storyIds.length + 15);

  const sizes = {};
  for (const tool of model.tools) {
    const { result } = await call(tool.name, askForMost(tool, storyIds), tool.path);
    sizes[tool.name] = measure(result);
    // A list of ids is the caller's to shorten. Everything else is cut to fit.
    if (!tool.input.properties?.story_ids)
      expect(result.isError, `${tool.name}: ${result.content[0].text.slice(0, 200)}`).toBeUndefined();
  }
  for (const item of model.prompts) sizes[item.name] = countTokens(await prompt(item.name, askForMost(item, storyIds)));
  expect(Object.entries(sizes).filter(([, tokens]) => tokens > LIMIT)).toEqual([]);
  expect(Math.max(...Object.values(sizes)), "the wire is large enough to need cutting").toBeGreaterThan(LIMIT / 2);

  for (const [name, args] of [
    ["get_timeline", { query: "*" }],
    ["get_trending", {}],
  ]) {
    const { result } = await call(name, args);
    expect((result.structuredContent.events ?? result.structuredContent.subjects).length).toBeGreaterThan(0);
    expect(measure(result), name).toBeLessThan(DEFAULT_LIMIT_OF_NEW_TOOLS);
  }
});

test("a story with the longest link that is accepted can still be listed and fetched", async () => {
  const link = pick(LINK_CHARACTERS, 1950, 1);
  const long = story("long", { original_url: `https://example.com/${link}` });
  const { call } = start({ wire: scratch({ "2026-03-10.json": wireOn("2026-03-10", [long]) }) });
  for (const [name, args] of [
    ["get_story", { story_id: "long" }],
    ["search_wire", { query: "*" }],
  ]) {
    const { result } = await call(name, args);
    expect(result.content[0].text).toContain(link);
    expect(measure(result)).toBeLessThan(LIMIT);
  }
});
