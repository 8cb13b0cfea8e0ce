// Evaluates the logistic regressions that `npm run train` writes to this folder.

/** The value of each feature. A boolean counts as 0 or 1. */
export type FeatureValues = Readonly<Record<string, number | boolean>>;

export interface LinearModel<Values extends FeatureValues = FeatureValues> {
  /** The probability from which the answer is yes. */
  readonly threshold: number;
  readonly intercept: number;
  readonly weights: Readonly<Record<keyof Values, number>>;
}

export function predictProbability<Values extends FeatureValues>(model: LinearModel<Values>, values: Values): number {
  let logOdds = model.intercept;
  for (const name in values) logOdds += model.weights[name] * Number(values[name]);
  return 1 / (1 + Math.exp(-logOdds));
}
