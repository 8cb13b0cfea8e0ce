// `npm run score`: scores the built server on each labelled period, and fails if a score is below score-floors.json.
// The models were trained on these periods, so this catches regressions. `npm run train` measures quality.

import { getLabelFile, runScorer } from "./run-scorer.ts";
import floorsByPeriod from "./score-floors.json" with { type: "json" };

for (const [period, floors] of Object.entries(floorsByPeriod)) {
  console.log(`\n${period}`);
  runScorer("score.mjs", floors, [getLabelFile(period)]);
}
