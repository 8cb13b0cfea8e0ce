import { expect, test } from "vitest";
import { fitChoices, fitExamples } from "../../../scripts/train/fit.ts";
import { predictProbability } from "../../../src/analysis/models/linear-model.ts";

const EXAMPLES = [
  { values: { isLong: false }, isPositive: true, weight: 1 },
  { values: { isLong: false }, isPositive: false, weight: 3 },
  { values: { isLong: true }, isPositive: true, weight: 9 },
  { values: { isLong: true }, isPositive: false, weight: 1 },
];

test("without a penalty, the model predicts each group's weighted share of positives", () => {
  const model = { ...fitExamples(EXAMPLES, 0), threshold: 0.5 };
  expect(predictProbability(model, { isLong: false })).toBeCloseTo(0.25, 3);
  expect(predictProbability(model, { isLong: true })).toBeCloseTo(0.9, 3);
});

test("a penalty shrinks the weights, but not the intercept", () => {
  const { intercept, weights } = fitExamples(EXAMPLES, 1e5);
  expect(weights.isLong).toBe(0);
  expect(intercept).toBeCloseTo(Math.log(10 / 4), 2);
});

test("a choice counts offsets, and is right with any of its right alternatives", () => {
  const createChoice = (isFirst, weight) => ({
    weight,
    alternatives: [
      { values: { kind: 1 }, isRight: isFirst },
      { values: { kind: 1 }, isRight: isFirst },
      { values: {}, offset: 1, isRight: !isFirst },
    ],
  });
  const { kind } = fitChoices([createChoice(true, 3), createChoice(false, 1)], () => 0);
  expect(kind).toBeCloseTo(1 + Math.log(3 / 2), 2);
});
