import { expect, test } from "vitest";
import { vocabulary } from "../../../generated/vocabulary.ts";
import categoryModel from "../../../src/analysis/models/categories.json" with { type: "json" };
import { isDictionaryWord, isSynset, stem, stopWords } from "../../../src/analysis/text/lexicon.ts";

test("the category model holds single words of the vocabulary, and no other text", () => {
  const stopTerms = new Set([...stopWords].map(stem));
  const words = categoryModel.table.flatMap((row) => /^(?:first|headline|text):([^,]*),/.exec(row)?.[1] ?? []);
  const isKnown = (word) => isDictionaryWord(word) || isSynset(word) || stopTerms.has(word) || /^\W$/.test(word);
  expect(words.length).toBeGreaterThan(vocabulary.synonyms.length);
  expect(words.filter((word) => !isKnown(word))).toEqual([]);
});
