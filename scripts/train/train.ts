// `npm run train`: prints each score with each period left out of training in turn, then trains on all the periods and
// writes the models. Nothing in it is random, so the same labels give the same files. --no-scores skips the first part.

import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { build, type Plugin } from "esbuild";
import { formatScores, NEWS_FOLDER, PERIODS, ROOT, type Scores, scorePeriod } from "../scorer.ts";
import { createTempDir } from "../temp-dir.ts";
import { type Period, readPeriod } from "./labelled-news.ts";
import { trainEventModel } from "./train-events.ts";

/** The text of each model file, by its name. */
type ModelFiles = Readonly<Record<string, string>>;

const MODEL_FOLDER = join(ROOT, "src/analysis/models");

function trainModels(periods: readonly Period[]): ModelFiles {
  const models = { events: trainEventModel(periods) };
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
    leftOutScores.set(leftOut.name, scorePeriod(leftOut.name, await buildServer(files)));
  }
  console.log(`\n${formatScores(leftOutScores)}\n`);
}
for (const [name, text] of Object.entries(trainModels(periods))) {
  writeFileSync(join(MODEL_FOLDER, name), text);
  console.log(`Wrote src/analysis/models/${name}, trained on every period.`);
}
