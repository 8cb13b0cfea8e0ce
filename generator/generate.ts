// `npm run generate`: compiles spec/ into code, docs and discovery files.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command } from "commander";
import { PROJECT_ROOT, runCommand } from "./command.ts";
import { formatFiles } from "./emit/code/format.ts";
import { describeOrphan, getHandlerStatus } from "./handler-status.ts";
import { loadModel } from "./load/load-model.ts";
import { getHandlerPath } from "./model/model.ts";

function write(path: string, text: string, flag: "w" | "wx"): void {
  mkdirSync(dirname(join(PROJECT_ROOT, path)), { recursive: true });
  writeFileSync(join(PROJECT_ROOT, path), text, { flag });
}

new Command("npm run generate --")
  .description("Writes everything that is derived from spec/, and a stub for each handler that has no file.")
  .parse();

await runCommand(async () => {
  const model = loadModel(PROJECT_ROOT);
  // The emitters are slow to load, and a mistake in spec/ is reported without them.
  const { getFileStatus } = await import("./file-status.ts");
  const { printStub } = await import("./emit/code/handlers.ts");
  const { outdated, extra } = await getFileStatus(PROJECT_ROOT, model);
  const { missingHandlers, unfilledStubs, orphans } = getHandlerStatus(PROJECT_ROOT, model);
  const stubs = formatFiles(
    Object.fromEntries(missingHandlers.map((entry) => [getHandlerPath(entry), printStub(entry)])),
  );

  for (const path of extra) {
    rmSync(join(PROJECT_ROOT, path));
    console.log(`Removed ${path}`);
  }
  for (const { path, expected } of outdated) {
    write(path, expected, "w");
    console.log(`Wrote ${path}`);
  }
  if (outdated.length + extra.length === 0) console.log("The generated files are up to date.");
  for (const [path, text] of Object.entries(stubs)) write(path, text, "wx");
  for (const path of [...unfilledStubs, ...Object.keys(stubs)]) console.log(`Fill in the stub ${path}`);
  for (const path of orphans) console.warn(describeOrphan(PROJECT_ROOT, path));
});
