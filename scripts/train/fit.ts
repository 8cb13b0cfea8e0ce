// Fits multinomial logistic regression with an L2 penalty, by L-BFGS. npm's ml-logistic-regression has no penalty,
// example weights or sparse features, and all three are needed on so few labels.

import type { FeatureValues, LinearModel } from "../../src/analysis/models/linear-model.ts";

/** A choice among alternatives, of which one or more are right. */
export interface Choice {
  readonly alternatives: readonly Alternative[];
  readonly weight: number;
}

/** Its score is its offset plus the weighted sum of its features. */
interface Alternative {
  readonly values: FeatureValues;
  readonly isRight: boolean;
  readonly offset?: number;
}

/** A yes-or-no example. */
export interface Example {
  readonly values: FeatureValues;
  readonly isPositive: boolean;
  readonly weight: number;
}

type Objective = (point: Float64Array) => { loss: number; gradient: Float64Array };

const MAX_ITERATIONS = 500;
const HISTORY = 20;
const MIN_IMPROVEMENT = 1e-9;
const DECIMALS = 3;

/** The weights that make a right choice most likely. `getPenalty` gives each feature's L2 coefficient. */
export function fitChoices(choices: readonly Choice[], getPenalty: (name: string) => number): Record<string, number> {
  const columns = new Map<string, number>();
  const getColumn = (name: string): number => columns.get(name) ?? columns.set(name, columns.size).size - 1;
  const rows = choices.map(({ alternatives, weight }) => ({
    weight,
    alternatives: alternatives.map(({ values, isRight, offset = 0 }) => ({
      isRight,
      offset,
      columns: Int32Array.from(Object.keys(values), getColumn),
      values: Float64Array.from(Object.values(values), Number),
    })),
  }));
  const penalties = Float64Array.from(columns.keys(), getPenalty);

  const best = minimize(new Float64Array(columns.size), (point) => {
    const gradient = point.map((value, column) => value * (penalties[column] as number));
    let loss = dot(gradient, point) / 2;
    for (const { alternatives, weight } of rows) {
      const scores = alternatives.map(({ offset, columns, values }) => {
        let score = offset;
        for (let at = 0; at < values.length; at++)
          score += (values[at] as number) * (point[columns[at] as number] as number);
        return score;
      });
      const logTotal = logSumExp(scores);
      const logRight = logSumExp(scores.filter((_, position) => alternatives[position]?.isRight));
      loss += weight * (logTotal - logRight);
      alternatives.forEach(({ columns, values, isRight }, position) => {
        const score = scores[position] as number;
        const error = weight * (Math.exp(score - logTotal) - (isRight ? Math.exp(score - logRight) : 0));
        for (let at = 0; at < values.length; at++) {
          const column = columns[at] as number;
          gradient[column] = (gradient[column] as number) + error * (values[at] as number);
        }
      });
    }
    return { loss, gradient };
  });
  return Object.fromEntries([...columns].map(([name, column]) => [name, Number(best[column]?.toFixed(DECIMALS))]));
}

/** Binary logistic regression. The intercept is not penalized, and the caller chooses the threshold. */
export function fitExamples(examples: readonly Example[], penalty: number): Omit<LinearModel, "threshold"> {
  const choices = examples.map(({ values, isPositive, weight }) => ({
    alternatives: [
      { values: {}, isRight: !isPositive },
      { values: { intercept: 1, ...values }, isRight: isPositive },
    ],
    weight,
  }));
  const { intercept = 0, ...weights } = fitChoices(choices, (name) => (name === "intercept" ? 0 : penalty));
  return { intercept, weights };
}

function minimize(start: Float64Array, evaluate: Objective): Float64Array {
  const history: { step: Float64Array; change: Float64Array }[] = [];
  let [point, current] = [start, evaluate(start)];
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const direction = applyInverseHessian(history, current.gradient);
    const slope = dot(direction, current.gradient);
    let [rate, next] = [1, evaluate(addScaled(point, direction, -1))];
    while (next.loss > current.loss - 1e-4 * rate * slope && rate > 1e-12) {
      rate /= 2;
      next = evaluate(addScaled(point, direction, -rate));
    }
    if (!(current.loss - next.loss > MIN_IMPROVEMENT * current.loss)) break;
    const step = direction.map((value) => -rate * value);
    const change = addScaled(next.gradient, current.gradient, -1);
    // With several right alternatives the loss is not convex, and a step that shows no curvature would mislead.
    if (dot(step, change) > 0 && history.push({ step, change }) > HISTORY) history.shift();
    [point, current] = [addScaled(point, step, 1), next];
  }
  return point;
}

/** The two-loop recursion of L-BFGS. */
function applyInverseHessian(
  history: readonly { step: Float64Array; change: Float64Array }[],
  gradient: Float64Array,
): Float64Array {
  let result = gradient;
  const factors = history.toReversed().map(({ step, change }) => {
    const factor = dot(step, result) / dot(step, change);
    result = addScaled(result, change, -factor);
    return factor;
  });
  const last = history.at(-1);
  const scale = last
    ? dot(last.step, last.change) / dot(last.change, last.change)
    : 1 / (1 + Math.sqrt(dot(result, result)));
  result = result.map((value) => value * scale);
  for (const { step, change } of history) {
    result = addScaled(result, step, (factors.pop() as number) - dot(change, result) / dot(step, change));
  }
  return result;
}

function logSumExp(scores: readonly number[]): number {
  const top = Math.max(...scores);
  return top + Math.log(scores.reduce((total, score) => total + Math.exp(score - top), 0));
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((total, value, at) => total + value * (b[at] as number), 0);
}

function addScaled(a: Float64Array, b: Float64Array, factor: number): Float64Array {
  return a.map((value, at) => value + factor * (b[at] as number));
}
