import { isLoopback } from "../../http/origins.ts";
import type { Settings } from "../../settings.ts";
import { assembleOnNode } from "../app.ts";
import { firstLoad } from "../first-load.ts";
import { listen } from "../listening.ts";
import { respondInParts } from "../parted-response.ts";
import { stopSignal } from "../signals.ts";
import { startMessage } from "../start-message.ts";
import { stderrLog as log } from "../stderr-log.ts";

/** Serves HTTP until SIGTERM or SIGINT. It listens at once; a request that comes during the first load waits for it. */
export async function serve(settings: Settings): Promise<number> {
  const { app, live } = assembleOnNode(settings, {
    log,
    respond: respondInParts,
    isOnLoopback: isLoopback(settings.host),
  });
  const signal = stopSignal();
  const { base, stop } = await listen(app, settings.host, settings.port);
  live.keepFresh();

  const started = firstLoad(live, settings).then(async (snapshot) => {
    log("info", "listening", { url: base });
    process.stdout.write(await startMessage(base, settings.archive, snapshot, live.refreshState().failures));
    return signal;
  });
  log("info", "stopping", { signal: await Promise.race([signal, started]) });
  await stop();
  return 0;
}
