// Runs one of the scorers in ../shared/bin on the built server, and fails if a score is below its floor.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");

export function runScorer(file: string, floors: Readonly<Record<string, number>>): void {
  // The labelled news is publishers' text, so it lives beside the repository and not in it.
  const scorer = join(ROOT, "../shared/bin", file);
  if (!existsSync(scorer)) {
    console.log(`Skipped the scores: there is no ../shared folder with ${file} and its labelled news.`);
    return;
  }
  const { stdout, status } = spawnSync(process.execPath, [scorer], {
    cwd: ROOT,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.stdout.write(stdout);
  const scores = new Map(
    [...stdout.matchAll(/^([\d.]+) {2}(.+?) {2}\(target/gm)].map(([, score, name]) => [name, Number(score)]),
  );
  const belowFloor = Object.entries(floors).filter(([name, floor]) => !((scores.get(name) ?? Number.NaN) >= floor));
  for (const [name, floor] of belowFloor) console.error(`${name} is ${scores.get(name)}, below its floor of ${floor}.`);
  process.exitCode = belowFloor.length > 0 || status !== 0 ? 1 : 0;
}
