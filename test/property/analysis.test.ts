import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Story } from "../../generated/schemas.ts";
import { restoreAnalysis } from "../../src/analysis/analyze.ts";
import { checkClaim } from "../../src/analysis/claims/check-claim.ts";
import { isAboutAi, tagStory } from "../../src/analysis/tagging/tag-story.ts";
import { analyzeSync, createStory, STORIES } from "../support/analysis.ts";

const RUNS = { seed: 1, numRuns: 60 };
const WORDS = 'Quillon Varnet OpenAI raises sues $5M $9B GPT-7 robots chips " __proto__ constructor 模型 🤖'.split(" ");

const sentence = fc.array(fc.constantFrom(...WORDS), { maxLength: 7 }).map((words) => words.join(" "));
const text = fc.oneof(sentence, fc.string({ unit: "binary", maxLength: 200 }));
const stories = fc.array(
  fc
    .tuple(fc.constantFrom("Reuters", "Wired", "__proto__"), sentence, text, fc.nat(100))
    .map(([publisher, headline, summary, hour]) => createStory(publisher, headline, { summary, hour })),
  { maxLength: 25 },
);
const ids = (list: readonly Story[]): string[] => list.map(({ chatbotnews_id }) => chatbotnews_id);

test("events are a partition that does not depend on the order of the stories", async () => {
  await fc.assert(
    fc.property(stories, (list) => {
      const { events, getEvent } = analyzeSync(list);
      expect(ids(events.flat()).sort()).toEqual(ids(list).sort());
      for (const member of list) expect(getEvent(member)).toContain(member);
      expect(analyzeSync(list.toReversed()).events).toEqual(events);
    }),
    RUNS,
  );
});

test("a restored analysis gives the same results as the saved one", async () => {
  await fc.assert(
    fc.property(stories, text, (list, query) => {
      const saved = analyzeSync(list);
      const restored = restoreAnalysis(list, saved.save());
      expect(restored.events).toEqual(saved.events);
      expect(restored.search(query)).toEqual(saved.search(query));
      expect(restored.matchHeadline(query)).toBe(saved.matchHeadline(query));
    }),
    RUNS,
  );
});

test("a search lists no story twice", async () => {
  await fc.assert(
    fc.property(stories, sentence, (list, query) => {
      const found = analyzeSync(list).search(query);
      expect(new Set(found).size).toBe(found.length);
    }),
    RUNS,
  );
});

test.each(["", "__proto__", "🤖", "\ud800", "9", "1.", "a.", '"', "$1 ", "a-", "raises "])(
  "%j, once or repeated, makes no analysis function throw",
  (piece) => {
    for (const input of [piece, piece.repeat(1000)]) {
      const analysis = analyzeSync([createStory(input, input), ...Object.values(STORIES)]);
      expect(() => {
        analysis.search(input);
        checkClaim(analysis, input, input);
        tagStory({ headline: input, summary: input, publisher: input });
        isAboutAi(input);
      }).not.toThrow();
    }
  },
);
