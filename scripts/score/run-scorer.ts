// Runs the scorers in ../shared/bin. Their labelled news is publishers' text, so it lives beside the repository.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../..");
export const NEWS_FOLDER = join(ROOT, "../shared/news");

export type Scores = ReadonlyMap<string, number>;

/** Prints a scorer's output for the built server, and fails the process if a score is below its floor. */
export function runScorer(file: string, floors: Readonly<Record<string, number>>, args: readonly string[] = []): void {
  if (!existsSync(NEWS_FOLDER)) {
    console.log(`Skipped the scores: there is no ../shared folder with ${file} and its labelled news.`);
    return;
  }
  const { output, scores } = readScores(file, args, ROOT);
  process.stdout.write(output);
  const belowFloor = Object.entries(floors).filter(([name, floor]) => !((scores.get(name) ?? Number.NaN) >= floor));
  for (const [name, floor] of belowFloor) console.error(`${name} is ${scores.get(name)}, below its floor of ${floor}.`);
  if (belowFloor.length > 0) process.exitCode = 1;
}

/** Scores the server of the package in `folder`. */
export function readScores(file: string, args: readonly string[], folder: string): { output: string; scores: Scores } {
  const { stdout } = spawnSync(process.execPath, [join(ROOT, "../shared/bin", file), ...args], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  const lines = [...stdout.matchAll(/^([\d.]+) {2}(.+?) {2}\(target/gm)];
  if (lines.length === 0) throw new Error(`${file} gave no scores.`);
  return { output: stdout, scores: new Map(lines.map(([, score, name = ""]) => [name, Number(score)])) };
}

export function getLabelFile(period: string): string {
  return join(NEWS_FOLDER, `${period}.labels.json`);
}
