// `chatbotnews-mcp stdio`: serves MCP on standard input and output.

import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { endpoints } from "../../../../generated/catalogue.ts";
import type { Settings } from "../../../config/settings.ts";
import { createContext } from "../../../handlers/context.ts";
import { createClock } from "../../../lib/dates/clock.ts";
import { createErrorReporter } from "../../../lib/log.ts";
import { createServerFactory } from "../../../mcp/server.ts";
import { awaitFirstLoad, createNodeApplication } from "../app.ts";
import { limitHeapGrowth, stderrLog as log, waitForStopSignal } from "../process.ts";
import { createStdioTransport } from "../stdio-transport.ts";

/** Serves one client on standard input and output, until the input ends. */
export async function stdio(settings: Settings): Promise<number> {
  limitHeapGrowth();
  const { app, live, usage } = createNodeApplication(settings, { log });
  const createServer = createServerFactory(endpoints.main, true);
  const context = (): ReturnType<typeof createContext> => createContext(live, createClock(Date.now()));
  const loaded = awaitFirstLoad(live, settings);
  live.startTimer();

  const { transport, ended } = createStdioTransport();
  serveStdio(
    () => {
      const server = createServer({ context, record: usage.record, reportError: createErrorReporter(log) });
      // A server that the SDK has discarded has nobody to tell.
      const announce = (): void => void server.sendResourceListChanged().catch(() => undefined);
      loaded.then(
        () => live.onChange(announce),
        () => undefined,
      );
      return server;
    },
    { transport },
  );
  const done = Promise.race([ended, waitForStopSignal()]);
  await Promise.race([done, loaded.then(() => done)]);
  await app.close();
  return 0;
}
