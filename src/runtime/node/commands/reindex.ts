// `chatbotnews-mcp reindex`: rebuilds the index from the archive's documents.

import type { Settings } from "../../../config/settings.ts";
import { isIndexFailure } from "../../../ingest/refresh-job.ts";
import type { RefreshingWire } from "../../../ingest/refresh-loop.ts";
import { pluralize, toSingleLine } from "../../../lib/text/text.ts";
import type { Snapshot } from "../../../storage/snapshot.ts";
import { createNodeApplication } from "../app.ts";
import { limitHeapGrowth } from "../process.ts";

/** Reads no source: `--wire` only chooses the default archive folder. Exits with 1 if anything could not be indexed. */
export async function reindex(settings: Settings): Promise<number> {
  limitHeapGrowth();
  // With a period of one day, the first step is reported without waiting for more.
  const { app, live } = createNodeApplication({ ...settings, windowDays: 1 }, { isArchiveOnly: true });
  await finishIndex(live, true);
  const snapshot = await live.snapshot();
  const { failures } = live.refreshState();
  await app.close();
  for (const { message } of failures) process.stderr.write(`warning: ${toSingleLine(message)}\n`);
  if (failures.some(isIndexFailure)) throw new Error(`the index could not be written in ${settings.archive}.`);
  if (!snapshot?.index.summary) throw new Error(`there is no readable day to index in ${settings.archive}.`);
  const { storyCount, firstDate, lastDate } = snapshot.index.summary;
  const days = pluralize(snapshot.dates.length, "day");
  process.stdout.write(
    `Indexed ${pluralize(storyCount, "story")} from ${days}, published from ${firstDate} to ${lastDate}, in ${settings.archive}\n`,
  );
  return failures.length > 0 ? 1 : 0;
}

/** Completes the index, with a progress line on standard error. A terminal shows one line that is rewritten. */
export async function finishIndex(live: RefreshingWire, rebuild = false): Promise<void> {
  let isShown = rebuild;
  await live.finishIndex(({ index, dates }: Snapshot) => {
    const progress = index.summary?.progress;
    isShown ||= Boolean(progress);
    const line = `Indexing: ${progress?.indexedDays ?? dates.length} of ${progress?.totalDays ?? dates.length} days`;
    if (isShown) process.stderr.write(process.stderr.isTTY ? `\r${line}${progress ? "" : "\n"}` : `${line}\n`);
  }, rebuild);
}
