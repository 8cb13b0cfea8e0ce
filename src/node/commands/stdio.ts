import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { endpoints } from "../../../generated/catalogue.ts";
import { createContext } from "../../handlers/context.ts";
import { serverFactory } from "../../mcp/server.ts";
import type { Settings } from "../../settings.ts";
import { clockAt } from "../../wire/clock.ts";
import { faultReporter } from "../../wire/log.ts";
import { assembleOnNode } from "../app.ts";
import { firstLoad } from "../first-load.ts";
import { stopSignal } from "../signals.ts";
import { stderrLog as log } from "../stderr-log.ts";
import { stdioTransport } from "../stdio-transport.ts";

/** Serves one client on standard input and output, until the input ends. */
export async function stdio(settings: Settings): Promise<number> {
  const { app, live, usage } = assembleOnNode(settings, { log });
  const createServer = serverFactory(endpoints.main, true);
  const context = (): ReturnType<typeof createContext> => createContext(live, clockAt(Date.now()));
  const loaded = firstLoad(live, settings);
  live.keepFresh();

  const { transport, ended } = stdioTransport();
  serveStdio(
    () => {
      const server = createServer({ context, record: usage.record, reportFault: faultReporter(log) });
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
  const done = Promise.race([ended, stopSignal()]);
  await Promise.race([done, loaded.then(() => done)]);
  await app.close();
  return 0;
}
