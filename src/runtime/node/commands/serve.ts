// `chatbotnews-mcp serve`: serves MCP over HTTP.

import { endpoints, server } from "../../../../generated/catalogue.ts";
import type { Settings } from "../../../config/settings.ts";
import { getWireState, getWireWarning } from "../../../domain/wire.ts";
import { isLoopback } from "../../../http/middleware/host.ts";
import { formatClaudeCodeCommand } from "../../../http/pages/home.ts";
import { createClock } from "../../../lib/dates/clock.ts";
import { pluralize, toSingleLine, truncate } from "../../../lib/text/text.ts";
import type { Failure, Snapshot } from "../../../storage/snapshot.ts";
import { awaitFirstLoad, createNodeApplication } from "../app.ts";
import { listen } from "../http-server.ts";
import { limitHeapGrowth, stderrLog as log, waitForStopSignal } from "../process.ts";

/** Serves HTTP until SIGTERM or SIGINT. It listens at once; a request that comes during the first load waits for it. */
export async function serve(settings: Settings): Promise<number> {
  limitHeapGrowth();
  const { app, live } = createNodeApplication(settings, {
    log,
    isOnLoopback: isLoopback(settings.host),
  });
  const signal = waitForStopSignal();
  const { base, stop } = await listen(app, settings.host, settings.port);
  live.startTimer();

  const started = awaitFirstLoad(live, settings).then(async (snapshot) => {
    log("info", "listening", { url: base });
    process.stdout.write(await formatStartMessage(base, settings.archive, snapshot, live.refreshState().failures));
    return signal;
  });
  log("info", "stopping", { signal: await Promise.race([signal, started]) });
  await stop();
  return 0;
}

const PROBLEMS_SHOWN = 5;

/** What `serve` tells the person who started it. */
export async function formatStartMessage(
  base: string,
  archive: string | undefined,
  snapshot: Snapshot | undefined,
  failures: readonly Failure[],
): Promise<string> {
  const url = base + endpoints.main;
  const rows = [
    ["Endpoint", url],
    ...(snapshot ? await describeWire(snapshot) : [["Wire", "none could be loaded; trying again in the background"]]),
    ...failures.slice(0, PROBLEMS_SHOWN).map(({ message }) => ["Problem", message]),
    ["Archive", archive ?? "in memory"],
    ["Connect", formatClaudeCodeCommand(url)],
    ["More", `${base}/ has the steps for other clients`],
  ];
  const lines = rows.map(([label = "", text = ""]) => `  ${label.padEnd(9)} ${truncate(toSingleLine(text), 300)}`);
  return [`${server.title} ${server.version}`, ...lines, ""].join("\n");
}

async function describeWire(snapshot: Snapshot): Promise<string[][]> {
  const { wire } = await snapshot.today();
  const { storyCount, firstDate, progress } = snapshot.index.summary ?? {};
  const warning = getWireWarning(getWireState(wire, createClock(Date.now())));
  const [example] = wire.withheld;
  return [
    [
      "Wire",
      `${pluralize(wire.stories.length, "story")} of ${wire.date} (${wire.origin}); ${storyCount} searchable since ${progress?.coveredFrom ?? firstDate}`,
    ],
    ...(progress
      ? [["Index", `${progress.indexedDays} of ${progress.totalDays} days; the rest are being indexed`]]
      : []),
    ...(warning ? [["Warning", warning]] : []),
    ...(example ? [["Withheld", `${pluralize(wire.withheld.length, "story")}, such as ${example.detail}`]] : []),
  ];
}
