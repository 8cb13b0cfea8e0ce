// Usage: run.ts TARGET SECONDS. Fuzzes one target in its own process, so that the caller can cap memory and time.
// A failure prints its seed.

import * as fc from "fast-check";
import { FUZZ_TARGETS } from "./targets.ts";

const [name, seconds] = process.argv.slice(2);
const property = FUZZ_TARGETS[name as keyof typeof FUZZ_TARGETS] as Parameters<typeof fc.assert>[0];
const BATCH = 20;
let [inputs, slowest] = [0, 0];
for (const endAt = Date.now() + Number(seconds) * 1000; Date.now() < endAt; inputs += BATCH) {
  const started = performance.now();
  await fc.assert(property, { numRuns: BATCH });
  slowest = Math.max(slowest, performance.now() - started);
}
console.log(`${inputs} inputs; the slowest ${BATCH} took ${Math.round(slowest)} ms`);
process.exit(0);
