// `npm run bench`: measures throughput, scaling with the archive's size, and CPU time on workerd.

import { cpus, totalmem } from "node:os";
import { Command, Option } from "commander";
import { benchmarkArchive } from "./suites/archive.ts";
import { benchmarkThroughput } from "./suites/throughput.ts";
import { benchmarkWorkerCpu } from "./suites/worker-cpu.ts";
import { benchmarkWorkerFeeds } from "./suites/worker-feeds.ts";
import { benchmarkWorkerYear } from "./suites/worker-year.ts";
import { generateWires, readWires } from "./support/wires.ts";

const options = new Command("npm run bench --")
  .description("Measures the built server on loopback. docs/performance.md explains the figures.")
  .option("--wire <PATH>", "a wire file or a folder of daily ones (default: 30 generated days)")
  .option("--seconds <N>", "length of each measurement", Number, 1)
  .option("--rounds <N>", "measurements of each server on each workload", Number, 3)
  .option("--years <N>", "size of the archive that is compared with a week", Number, 1)
  .option("--baseline <DIR>", "a built checkout of another release, whose Worker's CPU time is measured too")
  .option("--no-workerd", "measure Node only")
  .addOption(
    new Option("--only <PART>", "run only this part").choices([
      "throughput",
      "archive",
      "cpu",
      "worker-feeds",
      "worker-year",
    ]),
  )
  .parse()
  .opts<{
    wire?: string;
    seconds: number;
    rounds: number;
    years: number;
    workerd: boolean;
    only?: string;
    baseline?: string;
  }>();
if (!(options.seconds > 0 && options.rounds >= 1 && options.years > 0))
  throw new Error("--seconds, --rounds and --years must be positive numbers.");

const wires = options.wire ? readWires(options.wire) : generateWires();
const shouldRun = (part: string): boolean => (options.only ?? part) === part;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
if (shouldRun("throughput")) await benchmarkThroughput(wires, options);
if (shouldRun("archive")) await benchmarkArchive(options.years);
const hasWorkerd = options.workerd && process.platform === "linux";
if (shouldRun("cpu") && hasWorkerd) await benchmarkWorkerCpu(wires, options.baseline);
if (shouldRun("worker-feeds") && hasWorkerd) await benchmarkWorkerFeeds();
if (shouldRun("worker-year") && hasWorkerd) await benchmarkWorkerYear(options.years);
