// `npm run score`: scores the built server on labelled news, and fails if a score is below score-floors.json.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import floors from "./score-floors.json" with { type: "json" };

// The labelled news is publishers' text, so it lives beside the repository and not in it.
const ROOT = join(import.meta.dirname, "..");
const SCORER = join(ROOT, "../shared/bin/score.mjs");

if (existsSync(SCORER)) {
  const { stdout, status } = spawnSync(process.execPath, [SCORER], {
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
} else {
  console.log("Skipped the quality scores: there is no ../shared folder with the scorer and its labelled news.");
}
