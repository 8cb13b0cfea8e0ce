// `npm run record`: saves the API surface of a release, for the version check to compare against.

import { Command } from "commander";
import { PROJECT_ROOT, runCommand, UserError } from "./command.ts";
import { loadModel } from "./load/load-model.ts";
import { diffSurfaces } from "./release/diff-surfaces.ts";
import {
  buildRelease,
  findVersionError,
  formatChanges,
  RECORD_PATH,
  readRecord,
  writeRecord,
} from "./release/release-record.ts";

new Command("npm run record --")
  .description(`Records the manifest's API surface in ${RECORD_PATH}, if the version bump is large enough.`)
  .parse();

await runCommand(() => {
  const next = buildRelease(loadModel(PROJECT_ROOT));
  const previous = readRecord(PROJECT_ROOT) ?? next;
  const error = findVersionError(previous, next);
  if (error) throw new UserError(error);
  writeRecord(PROJECT_ROOT, next);
  const changes = diffSurfaces(previous.surface, next.surface);
  console.log(`Recorded ${next.version} in ${RECORD_PATH}.${formatChanges(changes)}`);
  if (changes.some(({ bump }) => bump === "major")) {
    console.log("Announce these breaking changes in the site's llms.txt 30 days before deploying them.");
  }
});
