import * as fc from "fast-check";
import { expect, test } from "vitest";
import type { Story } from "../../generated/schemas.ts";
import { checkClaim } from "../../src/analysis/claims/check-claim.ts";
import { isAboutAi, tagStory } from "../../src/analysis/tagging/tag-story.ts";
import { createStory, indexStories, STORIES } from "../support/analysis.ts";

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
    fc.asyncProperty(stories, async (list) => {
      const { listEvents, getEvent } = await indexStories(list);
      const events = await listEvents();
      expect(ids(events.flat()).sort()).toEqual(ids(list).sort());
      for (const member of list) expect(await getEvent(member)).toContain(member);
      expect(await (await indexStories(list.toReversed())).listEvents()).toEqual(events);
    }),
    RUNS,
  );
});

test("a search lists no story twice", async () => {
  await fc.assert(
    fc.asyncProperty(stories, text, async (list, query) => {
      const found = await (await indexStories(list)).search(query);
      expect(new Set(found).size).toBe(found.length);
    }),
    RUNS,
  );
});

test.each(["", "__proto__", "🤖", "\ud800", "9", "1.", "a.", '"', "$1 ", "a-", "raises "])(
  "%j, once or repeated, makes no analysis function throw",
  async (piece) => {
    for (const input of [piece, piece.repeat(1000)]) {
      const run = async () => {
        const { search, retrieve } = await indexStories([createStory(input, input), ...Object.values(STORIES)]);
        await search(input);
        await checkClaim(retrieve, input, input);
        tagStory({ headline: input, summary: input, publisher: input });
        isAboutAi(input);
      };
      await expect(run()).resolves.toBeUndefined();
    }
  },
);
