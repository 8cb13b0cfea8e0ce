import { expect, test } from "vitest";
import { analysed, story, wire } from "./stories.ts";

const { search } = analysed(Object.values(wire));

test.each([
  ["a word form", "paused", [wire.dataCenter]],
  ["a synonym", "lawsuit", [wire.lawsuit]],
  ["another spelling", "data centre", [wire.dataCenter]],
  ["a missing letter", "antropic", [wire.lawsuit]],
  ["swapped letters", "Norawy", [wire.dataCenter]],
  ["a name split in two", "deep seek", [wire.chips]],
  ["a version run together", "gpt6", [wire.oldModel]],
  ["a model's family", "GPT-7", [wire.model]],
  ["a version from an address", "gpt-7-2", [wire.model]],
  ["a product's maker", "openai", [wire.model, wire.oldModel]],
  ["an amount", "$1,500 million", [wire.roundAgain, wire.round]],
  ["a question", "What is the latest news about Norway?", [wire.dataCenter]],
  ["its name, when nothing has the everyday word too", "DeepSeek interview", [wire.chips]],
  ["loose words", "trade secrets", [wire.lawsuit, wire.dataCenter]],
  ["a quoted phrase", "“trade secrets”", [wire.lawsuit]],
  ["an unclosed quotation mark", '"Norway', [wire.dataCenter]],
])("finds stories by %s", (_, query, stories) => expect(search(query)).toEqual(stories));

test.each(["", "the of", "sourdough recipe", "Norway fjord cruise tickets", '"permits trade"', "Norway fjords"])(
  "finds nothing for %j",
  (query) => expect(search(query)).toEqual([]),
);

test("a pasted sentence finds its story though it quotes words that the story lacks", () => {
  const sentence = 'Norway halts permits for data centers as regulators call the strain on its grid "alarming"';
  expect(search(sentence)[0]).toBe(wire.dataCenter);
});

test("a filter only removes results", () => {
  expect(search("Quillon", (found) => found.original_publisher === "Reuters")).toEqual([wire.roundAgain]);
});

test("a repeated query is not affected by what was done with its last answer", () => {
  search("Quillon robots").length = 0;
  search("Quillon robots", () => false);
  expect(search("Quillon robots")).toHaveLength(2);
});

test("the sample mark is not searchable", () => {
  expect(analysed([story("Wired", "[Sample] Norway pauses permits")]).search("sample")).toEqual([]);
});
