import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command } from "commander";
import { handlerPath, orphanNote, survey } from "./checkout.ts";
import { PROJECT_ROOT, runCommand } from "./command.ts";
import { formatted } from "./emit/format.ts";
import { stubSource } from "./emit/stub.ts";
import { loadModel } from "./load/load.ts";

function write(path: string, text: string, flag: "w" | "wx"): void {
  mkdirSync(dirname(join(PROJECT_ROOT, path)), { recursive: true });
  writeFileSync(join(PROJECT_ROOT, path), text, { flag });
}

new Command("npm run generate --")
  .description("Writes everything that is derived from spec/, and a stub for each handler that has no file.")
  .parse();

await runCommand(() => {
  const { outdated, extra, unhandled, unfilled, orphans } = survey(PROJECT_ROOT, loadModel(PROJECT_ROOT));
  const stubs = formatted(Object.fromEntries(unhandled.map((entry) => [handlerPath(entry), stubSource(entry)])));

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
  for (const path of [...unfilled, ...Object.keys(stubs)]) console.log(`Fill in the stub ${path}`);
  for (const path of orphans) console.warn(orphanNote(path));
});
