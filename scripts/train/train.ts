// `npm run train`: prints each score with each period left out of training in turn, then trains on all the periods and
// writes the models. Nothing in it is random, so the same labels give the same files. --no-scores skips the first part.

import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { build, type Plugin } from "esbuild";
import { getLabelFile, NEWS_FOLDER, ROOT, readScores, type Scores } from "../score/run-scorer.ts";
import { createTempDir } from "../support/temp-dir.ts";
import { type Period, readPeriod } from "./labelled-news.ts";
import { trainEventModel } from "./train-events.ts";
import { trainHeadlineModel } from "./train-headlines.ts";
import { retag, trainCategoryModel, trainTopicModel } from "./train-tags.ts";

/** The text of each model file, by its name. */
type ModelFiles = Readonly<Record<string, string>>;

const PERIODS = ["january", "may", "july"];
const MODEL_FOLDER = join(ROOT, "src/analysis/models");

function trainModels(periods: readonly Period[]): ModelFiles {
  const topics = trainTopicModel(periods);
  const categories = trainCategoryModel(periods, topics);
  // The event model must learn how far to trust the category of a story that the category model has not seen.
  const tagged = periods.map((period) => {
    const others = periods.filter((other) => other !== period);
    return retag(period, topics, trainCategoryModel(others, topics));
  });
  const events = trainEventModel(tagged);
  const models = { topics, categories, events, headlines: trainHeadlineModel(tagged, events) };
  return Object.fromEntries(
    Object.entries(models).map(([name, model]) => [`${name}.json`, `${JSON.stringify(model, null, 2)}\n`]),
  );
}

/** Builds the real server with other models, so that a left-out score measures all that a caller would see. */
async function buildServer(files: ModelFiles): Promise<string> {
  const folder = createTempDir();
  const replaceModels: Plugin = {
    name: "replace-models",
    setup: ({ onLoad }) =>
      onLoad({ filter: /[\\/]models[\\/]\w+\.json$/ }, ({ path }) => ({
        contents: files[basename(path)] ?? "",
        loader: "json",
      })),
  };
  await build({
    entryPoints: [join(ROOT, "src/runtime/node/cli.ts")],
    outfile: join(folder, "cli.js"),
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [replaceModels],
  });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ type: "module", bin: "cli.js" }));
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  return folder;
}

/** A Markdown table with a column for each period, and their mean. */
function formatScores(byPeriod: ReadonlyMap<string, Scores>): string {
  const columns = [...byPeriod.values()];
  const rows = [...(columns[0]?.keys() ?? [])].map((name) => {
    const scores = columns.map((column) => column.get(name) ?? Number.NaN);
    const mean = scores.reduce((total, score) => total + score) / scores.length;
    return [name, ...[...scores, mean].map((score) => score.toFixed(3))];
  });
  const header = ["left out", ...byPeriod.keys(), "mean"];
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(at ? 7 : 26)).join(" | ")} |`)
    .join("\n");
}

const { values: options } = parseArgs({ options: { scores: { type: "boolean", default: true } }, allowNegative: true });
if (!existsSync(NEWS_FOLDER)) {
  console.error(`Training needs the labelled news in ${NEWS_FOLDER}. Building, testing and serving do not.`);
  process.exit(1);
}

const periods = PERIODS.map(readPeriod);
if (options.scores) {
  const leftOutScores = new Map<string, Scores>();
  for (const leftOut of periods) {
    console.log(`Training without ${leftOut.name}, and scoring on it.`);
    const files = trainModels(periods.filter((period) => period !== leftOut));
    leftOutScores.set(
      leftOut.name,
      readScores("score.mjs", [getLabelFile(leftOut.name)], await buildServer(files)).scores,
    );
  }
  console.log(`\n${formatScores(leftOutScores)}\n`);
}
for (const [name, text] of Object.entries(trainModels(periods))) {
  writeFileSync(join(MODEL_FOLDER, name), text);
  console.log(`Wrote src/analysis/models/${name}, trained on every period.`);
}
