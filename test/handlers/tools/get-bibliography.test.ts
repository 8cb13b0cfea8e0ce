import { createHash } from "node:crypto";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { startOn, startOnNews } from "../../support/in-process.ts";
import { story, wire } from "../../support/wires.ts";

const STYLES = ["apa", "mla", "chicago", "ris", "csl-json", "bibtex"];
const IDS = Array.from({ length: 50 }, (_, index) => `cbn-20260310-${10_000_000 + index}`);
const opaque = (seed, bytes) => createHash("shake256", { outputLength: bytes }).update(seed).digest("base64url");

test("gives APA by default, and each story once however its id is spelled", async () => {
  const app = startOnNews();
  const args = { story_ids: ["launch", "ROUND-A", "round-a"] };
  const { style, text, entries, notices } = await app.tool("get_bibliography", args);
  expect([style, entries.map((entry) => entry.story_id), notices]).toEqual(["apa", ["launch", "round-a"], undefined]);
  expect(await app.text("get_bibliography", args)).toContain(text);
});

test("names every unknown id", async () => {
  const { result } = await startOnNews().call("get_bibliography", { story_ids: ["gone", "launch", "lost"] });
  expect(result.isError).toBe(true);
  expect(result.content[0].text).toMatch(/^No story has the ids "gone", "lost"\./);
});

test("a headline is not markup in the text part", async () => {
  const app = startOnNews(story("odd", { headline: "Use ```code``` and [links](x) <b>" }));
  expect(await app.text("get_bibliography", { story_ids: ["odd"] })).toContain(String.raw`\[links\](x) \<b\>`);
  expect(await app.text("get_bibliography", { story_ids: ["odd"], style: "ris" })).toMatch(/^````\nTY.*\n````$/ms);
});

test("fifty ordinary stories fit in one APA list", async () => {
  const stories = IDS.map((id) =>
    story(id, {
      headline: `Quillon raises $${id.slice(-2)} million to build data centres in Europe`,
      original_url: `https://example.com/2026/03/10/quillon-raises-${id.slice(-2)}-million-to-build-data-centres`,
    }),
  );
  expect((await startOn(wire(stories)).tool("get_bibliography", { story_ids: IDS })).entries).toHaveLength(50);
});

test.each(STYLES)(
  "a long %s list stays under 20,000 tokens, and names the ids left for the next call",
  async (style) => {
    const stories = IDS.map((id, index) =>
      story(id, {
        headline: `${index} ${(index % 5 ? "Quillon ships a model " : "深度求索{龘}🤖").repeat(4)}`,
        original_url: `https://news.google.com/rss/articles/${opaque(id, 300)}`,
      }),
    );
    const app = startOn(wire(stories));
    const served = [];
    let calls = 0;
    for (let ids = IDS; ids.length > 0; calls++) {
      const { result } = await app.call("get_bibliography", { story_ids: ids, style });
      const { entries, notices: [notice] = [] } = result.structuredContent;
      expect(countTokens(JSON.stringify(result))).toBeLessThan(20_000);
      if (notice) expect(result.content[0].text).toContain(notice);
      served.push(...entries.map((entry) => entry.story_id));
      ids = JSON.parse(notice?.match(/\[.*\]/)[0] ?? "[]");
    }
    expect(served).toEqual(IDS);
    expect(calls).toBeGreaterThan(1);
  },
);
