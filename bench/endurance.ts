// `npm run endurance`: a soak test, a crash test and a fuzz run.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Command, Option } from "commander";
import { kills } from "./endurance/kills.ts";
import { runSoakTest } from "./endurance/soak.ts";
import { killWorker } from "./endurance/worker-kills.ts";
import { FUZZ_TARGETS } from "./fuzz/targets.ts";

const FUZZ_HEAP_MB = 256;
const GRACE_SECONDS = 60;

const options = new Command("npm run endurance --")
  .description("Soak-tests the built server, kills it during writes, and fuzzes its parsers.")
  .option("--seconds <N>", "length of the soak test", Number, 300)
  .option("--kills <N>", "number of kills", Number, 40)
  .option("--fuzz-seconds <N>", "length of each fuzz run", Number, 10)
  .addOption(new Option("--only <PART>", "run only this part").choices(["load", "kills", "worker-kills", "fuzz"]))
  .parse()
  .opts<{ seconds: number; kills: number; fuzzSeconds: number; only?: string }>();
if (!(options.seconds > 0 && options.kills > 0 && options.fuzzSeconds > 0)) {
  throw new Error("--seconds, --kills and --fuzz-seconds must be positive numbers.");
}

const shouldRun = (part: string): boolean => (options.only ?? part) === part;
const deadline = setTimeout(
  () => {
    throw new Error("The soak test and the crash test timed out.");
  },
  (options.seconds + options.kills * 10 + GRACE_SECONDS) * 1000,
);
if (shouldRun("load")) console.log(`load: ${await runSoakTest(options.seconds)}`);
if (shouldRun("kills")) console.log(`kills: ${await kills(options.kills)}`);
// A Worker takes several times as long to start again.
if (shouldRun("worker-kills")) console.log(`kills on workerd: ${await killWorker(Math.ceil(options.kills / 4))}`);
clearTimeout(deadline);

for (const name of shouldRun("fuzz") ? Object.keys(FUZZ_TARGETS) : []) {
  const args = [
    `--max-old-space-size=${FUZZ_HEAP_MB}`,
    join(import.meta.dirname, "fuzz/run.ts"),
    name,
    String(options.fuzzSeconds),
  ];
  const timeout = (options.fuzzSeconds + GRACE_SECONDS) * 1000;
  console.log(`fuzz, ${name}: ${execFileSync(process.execPath, args, { encoding: "utf8", timeout }).trim()}`);
}
