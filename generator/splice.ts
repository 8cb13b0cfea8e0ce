// `npm run splice`: inserts the discovery documents into the files of the publisher's website.

import { resolve } from "node:path";
import { Command } from "commander";
import { PROJECT_ROOT, runCommand } from "./command.ts";
import { replaceFiles } from "./discovery/replace-files.ts";
import { spliceFile } from "./discovery/splice-file.ts";
import { loadModel } from "./load/load-model.ts";

const { args: files } = new Command("npm run splice --")
  .description(
    "Puts this server's block into the site's llms.txt, and its Service node into the site's JSON-LD @graph.",
  )
  .argument("<file...>", "an llms.txt (.txt or .md), or a JSON-LD file or HTML page (any other extension)")
  .showHelpAfterError()
  .parse();

// npm runs a script in the project root, and puts the caller's directory in INIT_CWD.
const callerDirectory = process.env.npm_lifecycle_event === "splice" ? process.env.INIT_CWD : undefined;

await runCommand(() => {
  const model = loadModel(PROJECT_ROOT);
  // Every result is computed before the first write, so that an error in one file leaves all of them unchanged.
  const results = files.map((displayName) => {
    const path = resolve(callerDirectory ?? "", displayName);
    return { path, displayName, splice: spliceFile(path, displayName, model) };
  });
  replaceFiles(results.flatMap(({ splice, ...file }) => (splice ? [{ ...file, bytes: splice.bytes }] : [])));
  for (const { displayName, splice } of results) {
    console.log(`${displayName}: ${splice ? "updated" : "already up to date"}`);
    for (const line of splice?.withdrawn ?? []) console.log(`  Removed: ${line}`);
  }
});
