import { Command } from "commander";
import { PROJECT_ROOT, Refusal, runCommand } from "./command.ts";
import { loadModel } from "./load/load.ts";
import { changesBetween } from "./release/changes.ts";
import { changeLines, RECORD, readRecord, releaseOf, versionFault, writeRecord } from "./release/release.ts";

new Command("npm run record --")
  .description(`Records the manifest's surface as released in ${RECORD}, if its version has taken the right step.`)
  .parse();

await runCommand(() => {
  const next = releaseOf(loadModel(PROJECT_ROOT));
  const last = readRecord(PROJECT_ROOT) ?? next;
  const fault = versionFault(last, next);
  if (fault) throw new Refusal(fault);
  writeRecord(PROJECT_ROOT, next);
  const changes = changesBetween(last.surface, next.surface);
  console.log(`Recorded ${next.version} in ${RECORD}.${changeLines(changes)}`);
  if (changes.some(({ step }) => step === "major")) {
    console.log("Announce these breaking changes in the site's llms.txt 30 days before deploying them.");
  }
});
