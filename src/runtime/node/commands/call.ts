// `chatbotnews-mcp call`: calls one tool and prints its result.

import type { Settings } from "../../../config/settings.ts";
import { createContext } from "../../../handlers/context.ts";
import { createClock } from "../../../lib/dates/clock.ts";
import { createErrorReporter } from "../../../lib/log.ts";
import { quote, toSingleLine } from "../../../lib/text/text.ts";
import { createUnknownNameError } from "../../../mcp/errors.ts";
import { registry } from "../../../mcp/methods/registry.ts";
import { callTool } from "../../../mcp/methods/tools.ts";
import type { Snapshot } from "../../../storage/snapshot.ts";
import { createNodeApplication } from "../app.ts";
import { limitHeapGrowth, stderrLog } from "../process.ts";
import { finishIndex } from "./reindex.ts";

const WITHHELD_SHOWN = 5;

/** One tool call. The result goes to standard output, and everything else to standard error. */
export async function call(
  name: string,
  pairs: readonly string[],
  asJson: boolean,
  settings: Settings,
): Promise<number> {
  const tool = registry.tools.find(({ definition }) => definition.name === name.toLowerCase());
  if (!tool)
    throw createUnknownNameError(
      "tool",
      name,
      registry.tools.map(({ definition }) => definition.name),
    );
  const args = Object.fromEntries(pairs.map(parsePair));

  limitHeapGrowth();
  const { app, live } = createNodeApplication(settings);
  // There is no later call that could see more, so a tool that reads the wire waits for the whole index.
  const snapshot = async (): Promise<Snapshot | undefined> => {
    await finishIndex(live);
    return live.snapshot();
  };
  const result = await callTool(
    tool,
    args,
    createContext({ ...live, snapshot }, createClock(Date.now())),
    createErrorReporter(stderrLog),
  );
  const { refreshedAt, failures } = live.refreshState();
  const withheld = (refreshedAt && (await (await live.snapshot())?.today())?.wire.withheld) || [];
  await app.close();
  const warnings = [
    ...failures.map(({ message }) => message),
    ...withheld.slice(0, WITHHELD_SHOWN).map(({ detail }) => `withheld ${detail}`),
    ...(withheld.length > WITHHELD_SHOWN ? [`withheld ${withheld.length - WITHHELD_SHOWN} more`] : []),
  ];
  for (const warning of warnings) process.stderr.write(`warning: ${toSingleLine(warning)}\n`);

  const [{ text }] = result.content;
  if (result.isError) throw new Error(text);
  process.stdout.write(`${asJson ? JSON.stringify(result.structuredContent, null, 2) : text}\n`);
  return 0;
}

function parsePair(pair: string): [string, string] {
  const at = pair.indexOf("=");
  if (at < 1) throw new Error(`${quote(pair)} is not name=value. Quote a value that has spaces: query="AI chips".`);
  return [pair.slice(0, at), pair.slice(at + 1)];
}
