// `npm run record`: saves the API surface of a release, for the version check to compare against.

import { Command } from "commander";
import { checkMentions } from "./check/mentions.ts";
import { formatResult } from "./check/report.ts";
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
  const model = loadModel(PROJECT_ROOT);
  const next = buildRelease(model);
  const previous = readRecord(PROJECT_ROOT) ?? next;
  const error = findVersionError(previous, next);
  if (error) throw new UserError(error);
  // A removed name is known only from the old record, so this is the last chance to find the text that has it.
  const mentions = checkMentions(PROJECT_ROOT, model, previous.surface, { removedOnly: true });
  if (mentions.failures.length > 0) throw new UserError(`${formatResult(mentions)}\nNothing was recorded.`);
  writeRecord(PROJECT_ROOT, next);
  const changes = diffSurfaces(previous.surface, next.surface);
  console.log(`Recorded ${next.version} in ${RECORD_PATH}.${formatChanges(changes)}`);
  if (changes.some(({ bump }) => bump === "major")) {
    console.log("Announce these breaking changes in the site's llms.txt 30 days before deploying them.");
  }
});
