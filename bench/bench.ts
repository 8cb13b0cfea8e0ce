import { cpus, totalmem } from "node:os";
import { Command, Option } from "commander";
import { scale } from "./scale.ts";
import { throughput } from "./throughput.ts";
import { generatedWires, wiresAt } from "./wires.ts";
import { workerCpu } from "./worker.ts";

const options = new Command("npm run bench --")
  .description("Measures the built server on loopback. docs/performance.md explains the figures.")
  .option("--wire <PATH>", "a wire file or a folder of daily ones (default: 30 generated days)")
  .option("--seconds <N>", "length of each measurement", Number, 1)
  .option("--rounds <N>", "turns that each server takes at each workload", Number, 5)
  .option("--no-workerd", "measure Node only")
  .addOption(new Option("--only <PART>", "one part").choices(["throughput", "scale", "cpu"]))
  .parse()
  .opts<{ wire?: string; seconds: number; rounds: number; workerd: boolean; only?: string }>();
if (!(options.seconds > 0 && options.rounds >= 1)) throw new Error("--seconds and --rounds must be positive numbers.");

const wires = options.wire ? wiresAt(options.wire) : generatedWires();
const wanted = (part: string): boolean => (options.only ?? part) === part;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
if (wanted("throughput")) await throughput(wires, options);
if (wanted("scale")) await scale(wires, options.seconds);
if (wanted("cpu") && options.workerd && process.platform === "linux") await workerCpu(wires);
