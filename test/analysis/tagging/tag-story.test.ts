import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { vocabulary } from "../../../generated/vocabulary.ts";
import { isAboutAi, tagStory } from "../../../src/analysis/tagging/tag-story.ts";

test.each([
  ["Quillon raises $40M Series A for its AI agents", "TechCrunch", "funding", ["agents", "funding"]],
  ["Mistral releases a small coding model", "The Verge", "launches", ["mistral"]],
  ["Why Gemini keeps forgetting your name", "Wired", "analysis", ["google"]],
  ["AI agents can pay for groceries in Spain", "Axios", "agents", ["agents"]],
  ["Senate passes an AI safety bill", "Reuters", "industry", ["regulation"]],
  ["Harbor Press sues Anthropic", "Reuters", "industry", ["anthropic"]],
  ["Introducing study groups", "OpenAI Blog", "launches", ["openai"]],
  ["Former OpenAI researcher joins a ChatGPT-like startup", "Reuters", "industry", []],
  ["Quillon raises its forecast on metal demand", "Reuters", "industry", []],
  ["[Sample] How Nvidia’s chips are cooled", "Wired", "analysis", ["nvidia"]],
])("tags %j", (headline, publisher, category, topics) => {
  expect(tagStory({ headline, summary: headline, publisher })).toEqual({ category, topics });
});

test("a company in the summary is a topic only when the story is not about another", () => {
  const getTopics = (headline, summary) => tagStory({ headline, summary, publisher: "Wired" }).topics;
  expect(getTopics("A quiet week", "Microsoft has closed its lab.")).toEqual(["microsoft"]);
  expect(getTopics("Oracle closes a lab", "Oracle's lab once sold a patent to Microsoft.")).toEqual([]);
});

describe("after an edit to the vocabulary, without training", () => {
  async function importEdited(edit) {
    const edited = structuredClone(vocabulary);
    edit(edited);
    const { outputFiles } = await build({
      entryPoints: ["src/analysis/tagging/tag-story.ts"],
      bundle: true,
      write: false,
      globalName: "tagging",
      plugins: [
        {
          name: "vocabulary",
          setup: ({ onLoad }) =>
            onLoad({ filter: /generated.vocabulary/ }, () => ({
              contents: `export const vocabulary = ${JSON.stringify(edited)}`,
            })),
        },
      ],
    });
    const { tagStory } = new Function(`${outputFiles[0].text}; return tagging`)();
    return (headline) => tagStory({ headline, summary: headline, publisher: "Reuters" });
  }

  test("a new company and a new topic are tagged", async () => {
    const tag = await importEdited(({ companies, topics }) => {
      companies.quillon = { names: ["stackbot"] };
      topics.quillon = { company: "quillon" };
      topics.robots = { cues: [{ headline: 1, patterns: ["robots?"] }] };
    });
    expect(tag("Quillon recalls a robot").topics).toEqual(["quillon", "robots"]);
    expect(tag("Stackbot learns to climb stairs").topics).toEqual(["quillon"]);
    expect(tag("Norway pauses data centers").topics).toEqual([]);
  });

  test("a new category wins where its cues score highest, and only there", async () => {
    const tag = await importEdited(({ categories }) => {
      categories.weather = { cues: [{ headline: 3, patterns: ["storms?"] }] };
    });
    expect(tag("Storm closes a data center").category).toBe("weather");
    expect(tag("Mistral releases a small coding model").category).toBe("launches");
  });

  test("a removed category is never chosen", async () => {
    const tag = await importEdited(({ categories }) => delete categories.launches);
    expect(["industry", "analysis"]).toContain(tag("Mistral releases a small coding model").category);
  });

  test("a strong new cue overrides the model", async () => {
    const tag = await importEdited(({ categories }) =>
      categories.analysis.cues.push({ headline: 20, patterns: ["small"] }),
    );
    expect(tag("Mistral releases a small coding model").category).toBe("analysis");
  });
});

test.each([
  ["An A.I. tutor comes to Lisbon", true],
  ["Chatbots’ bad advice", true],
  ["Machine-learning forecasts beat the almanac", true],
  ["Thai airline said to raise fares", false],
  ["Gemini capsule goes on show", false],
  ["", false],
])("%j is about AI: %s", (text, expected) => expect(isAboutAi(text)).toBe(expected));
