import * as fc from "fast-check";
import { test } from "vitest";
import { FUZZ_TARGETS } from "../../bench/fuzz/targets.ts";

test.each(Object.keys(FUZZ_TARGETS))("%s: damaged input is read or refused, never a crash", (name) =>
  fc.assert(FUZZ_TARGETS[name], { seed: 20260310, numRuns: name === "wire reader" ? 60 : 200 }),
);
