import { expect, test } from "vitest";
import { createStory, indexStories, STORIES } from "../../../support/analysis.ts";

const { search } = await indexStories(Object.values(STORIES));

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
])("finds stories by %s", async (_, query, stories) => expect(await search(query)).toEqual(stories));

test.each(["", "the of", "sourdough recipe", "Norway fjord cruise tickets", '"permits trade"', "Norway fjords"])(
  "finds nothing for %j",
  async (query) => expect(await search(query)).toEqual([]),
);

test("a pasted sentence finds its story though it quotes words that the story lacks", async () => {
  const sentence = 'Norway halts permits for data centers as regulators call the strain on its grid "alarming"';
  expect((await search(sentence))[0]).toBe(STORIES.dataCenter);
});

test("a filter only removes results", async () => {
  expect(await search("Quillon", { publisher: "Reuters" })).toEqual([STORIES.fundingRewrite]);
});

test("the sample mark is not searchable", async () => {
  expect(await (await indexStories([createStory("Wired", "[Sample] Norway pauses permits")])).search("sample")).toEqual(
    [],
  );
});

test("a story can be found in any script", async () => {
  const [chinese, russian] = [createStory("Wired", "新模型发布"), createStory("Wired", "Новая модель")];
  const { search } = await indexStories([chinese, russian]);
  expect([await search("模型"), await search("МОДЕЛЬ")]).toEqual([[chinese], [russian]]);
});
