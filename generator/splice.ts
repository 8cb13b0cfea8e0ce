import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Command } from "commander";
import { PROJECT_ROOT, Refusal, runCommand } from "./command.ts";
import { splicedFile } from "./discovery/site-files.ts";
import { loadModel } from "./load/load.ts";

const { args: files } = new Command("npm run splice --")
  .description(
    "Puts this server's block into the site's llms.txt, and its Service node into the site's JSON-LD @graph.",
  )
  .argument("<file...>", "an llms.txt (.txt or .md), or a JSON-LD file or HTML page (any other extension)")
  .showHelpAfterError()
  .parse();

// npm runs a script in the project's root, and says here where it was called from.
const folder = process.env.npm_lifecycle_event === "splice" ? process.env.INIT_CWD : undefined;

await runCommand(() => {
  const model = loadModel(PROJECT_ROOT);
  // Every file is worked out before the first is written, so that a refusal leaves all of them alone.
  const results = files.map((file) => {
    const path = resolve(folder ?? "", file);
    return { file, path, bytes: splicedFile(path, file, model) };
  });
  for (const { file, path, bytes } of results) {
    try {
      if (bytes) writeFileSync(path, bytes);
    } catch (error) {
      throw new Refusal(`${file}: cannot be written: ${(error as Error).message}.`);
    }
    console.log(`${file}: ${bytes ? "updated" : "already up to date"}`);
  }
});
