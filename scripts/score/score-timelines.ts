// `npm run score:timelines`: how well `get_timeline` follows each labelled storyline from one of its stories.

import { join } from "node:path";
import type { GetConsensusOutput, GetTimelineOutput } from "../../generated/schemas.ts";
import { startServer } from "../support/server-process.ts";
import { createTempDir } from "../support/temp-dir.ts";
import { readPeriod } from "../train/labelled-news.ts";
import { NEWS_FOLDER } from "./run-scorer.ts";

const MIN_STORYLINE_STORIES = 3;

async function callTool<Output>(base: string, name: string, args: object): Promise<Output> {
  const response = await fetch(`${base}/mcp`, {
    method: "POST",
    headers: { "content-type": "application/json", accept: "application/json, text/event-stream" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name, arguments: args } }),
  });
  return ((await response.json()) as { result: { structuredContent: Output } }).result.structuredContent;
}

const formatMean = (shares: readonly number[]): string =>
  (shares.reduce((sum, share) => sum + share, 0) / shares.length).toFixed(2);

for (const name of ["january", "may", "july"]) {
  const { stories, storylines, getEvent } = readPeriod(name);
  const events = stories.map(getEvent).filter((event) => event.length > 1);
  const server = await startServer([
    "--wire",
    join(NEWS_FOLDER, name),
    "--archive",
    createTempDir(),
    "--rate-limit",
    "0",
  ]);
  const listReports = async (id: string): Promise<string[]> => [
    id,
    ...(await callTool<GetConsensusOutput>(server.base, "get_consensus", { story_id: id })).siblings,
  ];
  const [precisions, recalls]: [number[], number[]] = [[], []];
  for (const storyline of storylines.filter(({ length }) => length >= MIN_STORYLINE_STORIES)) {
    const start = storyline.find((id) => events.some((event) => event.includes(id))) ?? storyline[0] ?? "";
    const related = [...storylines, ...events].filter((ids) => ids.includes(start)).flat();
    const timeline = await callTool<GetTimelineOutput>(server.base, "get_timeline", { story_id: start, limit: 50 });
    const own = await listReports(start);
    const entries = await Promise.all(timeline.events.map(({ report }) => listReports(report.story_id)));
    const added = entries.filter((ids) => !ids.some((id) => own.includes(id)));
    const wanted = storyline.filter((id) => !own.includes(id));
    if (added.length > 0)
      precisions.push(added.filter((ids) => ids.some((id) => related.includes(id))).length / added.length);
    if (wanted.length > 0) recalls.push(wanted.filter((id) => entries.flat().includes(id)).length / wanted.length);
  }
  await server.stop();
  console.log(
    `${name}: ${recalls.length} storylines, precision ${formatMean(precisions)}, recall ${formatMean(recalls)}`,
  );
}
