import { expect, test } from "vitest";
import { analyzeSync, createStory, STORIES } from "../../support/analysis.ts";

const { search } = analyzeSync(Object.values(STORIES));

test.each([
  ["a word form", "paused", [STORIES.dataCenter]],
  ["a synonym", "lawsuit", [STORIES.lawsuit]],
  ["another spelling", "data centre", [STORIES.dataCenter]],
  ["a missing letter", "antropic", [STORIES.lawsuit]],
  ["swapped letters", "Norawy", [STORIES.dataCenter]],
  ["a name split in two", "deep seek", [STORIES.chips]],
  ["a version run together", "gpt6", [STORIES.oldModel]],
  ["a model's family", "GPT-7", [STORIES.model]],
  ["a version as a URL writes it", "gpt-7-2", [STORIES.model]],
  ["a product's maker", "openai", [STORIES.model, STORIES.oldModel]],
  ["an amount", "$1,500 million", [STORIES.fundingRewrite, STORIES.funding]],
  ["a question", "What is the latest news about Norway?", [STORIES.dataCenter]],
  ["a name alone, when no story also has the other word", "DeepSeek interview", [STORIES.chips]],
  ["unquoted words", "trade secrets", [STORIES.lawsuit, STORIES.dataCenter]],
  ["a quoted phrase", "“trade secrets”", [STORIES.lawsuit]],
  ["an unclosed quotation mark", '"Norway', [STORIES.dataCenter]],
])("finds stories by %s", (_, query, stories) => expect(search(query)).toEqual(stories));

test.each(["", "the of", "sourdough recipe", "Norway fjord cruise tickets", '"permits trade"', "Norway fjords"])(
  "finds nothing for %j",
  (query) => expect(search(query)).toEqual([]),
);

test("a pasted sentence finds its story though it quotes words that the story lacks", () => {
  const sentence = 'Norway halts permits for data centers as regulators call the strain on its grid "alarming"';
  expect(search(sentence)[0]).toBe(STORIES.dataCenter);
});

test("a filter only removes results", () => {
  expect(search("Quillon", (found) => found.original_publisher === "Reuters")).toEqual([STORIES.fundingRewrite]);
});

test("mutating or filtering a result does not affect the cached one", () => {
  search("Quillon robots").length = 0;
  search("Quillon robots", () => false);
  expect(search("Quillon robots")).toHaveLength(2);
});

test("the sample mark is not searchable", () => {
  expect(analyzeSync([createStory("Wired", "[Sample] Norway pauses permits")]).search("sample")).toEqual([]);
});

test("a story can be found in any script", () => {
  const [chinese, russian] = [createStory("Wired", "新模型发布"), createStory("Wired", "Новая модель")];
  const { search } = analyzeSync([chinese, russian]);
  expect([search("模型"), search("МОДЕЛЬ")]).toEqual([[chinese], [russian]]);
});
