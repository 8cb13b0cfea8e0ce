import * as fc from "fast-check";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { estimateTokens, KNOWN_TOKENS } from "../../../src/lib/text/estimate-tokens.ts";

const LOWER = "abcdefghijklmnopqrstuvwxyz";
const length = { minLength: 300, maxLength: 600 };
const from = (alphabet) => fc.string({ unit: fc.constantFrom(...alphabet), ...length });

test.each([
  ["base64", from(`${LOWER}${LOWER.toUpperCase()}0123456789-_`)],
  ["hexadecimal", from("0123456789abcdef")],
  ["random words", from(`${LOWER}    `)],
  ["capitals", from(LOWER.toUpperCase())],
  ["ASCII", fc.string(length)],
  ["Cyrillic", from("абвгдежзийклмнопрстуфхцчшщъыьэюяЖЩЪЫ ’—")],
  ["any script", fc.string({ unit: "grapheme", ...length })],
])("is never under the real count for %s", async (_, texts) => {
  const holds = (text) => {
    expect(estimateTokens(text)).toBeGreaterThanOrEqual(countTokens(text));
  };
  await fc.assert(fc.property(fc.noBias(texts), holds), { seed: 13, numRuns: 20 });
});

const SENTENCE = "Quillon raises $40 million to build data centres in Europe, and says that its new model is ready.";

test.each([
  ["English", SENTENCE],
  ["JSON", JSON.stringify({ headline: SENTENCE, original_url: "https://example.com/2026/03/10/quillon-raises" })],
])("is over the real count for %s by less than three fifths", (_, text) => {
  expect(estimateTokens(text)).toBeGreaterThanOrEqual(countTokens(text));
  expect(estimateTokens(text)).toBeLessThan(1.6 * countTokens(text));
});

test.each([
  "La società ha annunciato oggi una nuova versione del modello, destinata alle aziende.",
  "Kampuni hiyo imetangaza mfumo mpya wa akili bandia kwa watengenezaji.",
  "深度求索发布新模型，性能超过了所有开源模型。",
])("is not under the real count for %s", (text) => {
  expect(estimateTokens(text)).toBeGreaterThanOrEqual(countTokens(text));
});

test("each known token is one token", () => {
  expect(KNOWN_TOKENS.filter((token) => countTokens(token) !== 1 || estimateTokens(token) !== 1)).toEqual([]);
});
