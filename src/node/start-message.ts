import { endpoints, server } from "../../generated/catalogue.ts";
import { claudeCodeCommand } from "../http/pages/home.ts";
import { clockAt } from "../wire/clock.ts";
import type { Failure, Snapshot } from "../wire/snapshot.ts";
import { counted, oneLine, shorten } from "../wire/text.ts";
import { stateOf, warningOf } from "../wire/wire.ts";

const PROBLEMS_SHOWN = 5;

/** What `serve` tells the person who started it. */
export async function startMessage(
  base: string,
  archive: string | undefined,
  snapshot: Snapshot | undefined,
  failures: readonly Failure[],
): Promise<string> {
  const url = base + endpoints.main;
  const rows = [
    ["Endpoint", url],
    ...(snapshot ? await wireRows(snapshot) : [["Wire", "none could be loaded; trying again in the background"]]),
    ...failures.slice(0, PROBLEMS_SHOWN).map(({ message }) => ["Problem", message]),
    ["Archive", archive ?? "in memory"],
    ["Connect", claudeCodeCommand(url)],
    ["More", `${base}/ has the steps for other clients`],
  ];
  const lines = rows.map(([label = "", text = ""]) => `  ${label.padEnd(9)} ${shorten(oneLine(text), 300)}`);
  return [`${server.title} ${server.version}`, ...lines, ""].join("\n");
}

async function wireRows(snapshot: Snapshot): Promise<string[][]> {
  const { wire } = snapshot.today;
  const { stories, firstDate } = await snapshot.window();
  const warning = warningOf(stateOf(wire, clockAt(Date.now())));
  const [example] = wire.withheld;
  return [
    [
      "Wire",
      `${counted(wire.stories.length, "story")} of ${wire.date} (${wire.origin}); ${stories.length} searchable since ${firstDate}`,
    ],
    ...(warning ? [["Warning", warning]] : []),
    ...(example ? [["Withheld", `${counted(wire.withheld.length, "story")}, such as ${example.detail}`]] : []),
  ];
}
