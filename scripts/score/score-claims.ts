// `npm run score:claims`: scores verify_citation on the May and July claims together.

import { runScorer } from "./run-scorer.ts";

runScorer("claims.mjs", {
  "distorted claims stopped": 0.97,
  "faithful claims passed": 0.94,
  "faithful claims located": 0.99,
});
