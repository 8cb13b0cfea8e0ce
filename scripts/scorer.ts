// Runs the scorer that lies beside the repository with the labelled news.

import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");
export const NEWS_FOLDER = join(ROOT, "../shared/news");
export const PERIODS = ["january", "may", "july"] as const;

const SCORER = join(ROOT, "../shared/bin/score.mjs");

export type Scores = ReadonlyMap<string, number>;

/** Scores the server of the package in `folder` on one period. */
export function scorePeriod(period: string, folder: string): Scores {
  const { stdout } = spawnSync(process.execPath, [SCORER, join(NEWS_FOLDER, `${period}.labels.json`)], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  const lines = [...stdout.matchAll(/^([\d.]+) {2}(.+?) {2}\(target/gm)];
  if (lines.length === 0) throw new Error(`The scorer gave no scores for ${period}.`);
  return new Map(lines.map(([, score, name = ""]) => [name, Number(score)]));
}

/** A Markdown table with a column for each period, and their mean. */
export function formatScores(byPeriod: ReadonlyMap<string, Scores>): string {
  const columns = [...byPeriod.values()];
  const rows = [...(columns[0]?.keys() ?? [])].map((name) => {
    const scores = columns.map((column) => column.get(name) ?? Number.NaN);
    const mean = scores.reduce((total, score) => total + score) / scores.length;
    return [name, ...[...scores, mean].map((score) => score.toFixed(3))];
  });
  const header = ["score", ...byPeriod.keys(), "mean"];
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(at ? 7 : 26)).join(" | ")} |`)
    .join("\n");
}
