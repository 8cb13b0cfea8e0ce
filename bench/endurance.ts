import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Command, Option } from "commander";
import { kills } from "./endurance/kills.ts";
import { soak } from "./endurance/soak.ts";
import { FUZZ_TARGETS } from "./fuzz/targets.ts";

const FUZZ_HEAP_MB = 256;
const GRACE_SECONDS = 60;

const options = new Command("npm run endurance --")
  .description("Holds the built server under load, kills it during writes, and fuzzes its readers.")
  .option("--seconds <N>", "length of the mixed load", Number, 300)
  .option("--kills <N>", "number of kills", Number, 40)
  .option("--fuzz-seconds <N>", "length of each fuzz run", Number, 10)
  .addOption(new Option("--only <PART>", "one part").choices(["load", "kills", "fuzz"]))
  .parse()
  .opts<{ seconds: number; kills: number; fuzzSeconds: number; only?: string }>();
if (!(options.seconds > 0 && options.kills > 0 && options.fuzzSeconds > 0)) {
  throw new Error("--seconds, --kills and --fuzz-seconds must be positive numbers.");
}

const wanted = (part: string): boolean => (options.only ?? part) === part;
const deadline = setTimeout(
  () => {
    throw new Error("The load and the kills ran out of time.");
  },
  (options.seconds + options.kills * 10 + GRACE_SECONDS) * 1000,
);
if (wanted("load")) console.log(`load: ${await soak(options.seconds)}`);
if (wanted("kills")) console.log(`kills: ${await kills(options.kills)}`);
clearTimeout(deadline);

for (const name of wanted("fuzz") ? Object.keys(FUZZ_TARGETS) : []) {
  const args = [
    `--max-old-space-size=${FUZZ_HEAP_MB}`,
    join(import.meta.dirname, "fuzz/run.ts"),
    name,
    String(options.fuzzSeconds),
  ];
  const timeout = (options.fuzzSeconds + GRACE_SECONDS) * 1000;
  console.log(`fuzz, ${name}: ${execFileSync(process.execPath, args, { encoding: "utf8", timeout }).trim()}`);
}
