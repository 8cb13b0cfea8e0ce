// `npm run bench`: measures throughput, scaling with the wire's size, and CPU time on workerd.

import { cpus, totalmem } from "node:os";
import { Command, Option } from "commander";
import { benchmarkScale } from "./suites/scale.ts";
import { benchmarkThroughput } from "./suites/throughput.ts";
import { benchmarkWorkerCpu } from "./suites/worker-cpu.ts";
import { generateWires, readWires } from "./support/wires.ts";

const options = new Command("npm run bench --")
  .description("Measures the built server on loopback. docs/performance.md explains the figures.")
  .option("--wire <PATH>", "a wire file or a folder of daily ones (default: 30 generated days)")
  .option("--seconds <N>", "length of each measurement", Number, 1)
  .option("--rounds <N>", "measurements of each server on each workload", Number, 5)
  .option("--no-workerd", "measure Node only")
  .addOption(new Option("--only <PART>", "run only this part").choices(["throughput", "scale", "cpu"]))
  .parse()
  .opts<{ wire?: string; seconds: number; rounds: number; workerd: boolean; only?: string }>();
if (!(options.seconds > 0 && options.rounds >= 1)) throw new Error("--seconds and --rounds must be positive numbers.");

const wires = options.wire ? readWires(options.wire) : generateWires();
const shouldRun = (part: string): boolean => (options.only ?? part) === part;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
if (shouldRun("throughput")) await benchmarkThroughput(wires, options);
if (shouldRun("scale")) await benchmarkScale(wires, options.seconds);
if (shouldRun("cpu") && options.workerd && process.platform === "linux") await benchmarkWorkerCpu(wires);
