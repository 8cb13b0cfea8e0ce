import { createEdge } from "../http/app.ts";
import { readSettings } from "../settings.ts";
import { sourcesNamed } from "../sources/named-sources.ts";
import { jsonLog } from "../wire/log.ts";
import { digest } from "../wire/story-ids.ts";
import type { Bindings } from "./bindings.ts";
import { bindingLimiter } from "./limiter.ts";
import { preparer } from "./preparing.ts";
import { wireStorage } from "./storage.ts";
import { storedWire } from "./stored-wire.ts";
import { workerUsage } from "./usage.ts";

export interface Worker {
  fetch(request: Request): Promise<Response>;
  /** The cron run. */
  refresh(): Promise<void>;
}

/** The app on Cloudflare's bindings. One lasts as long as its isolate. */
export function createWorker(bindings: Bindings): Worker {
  const settings = readSettings({}, bindings, { wire: "upstream", streams: false });
  const now = (): number => Date.now();
  const log = jsonLog(console.log);
  const sources = sourcesNamed(settings.wire, { network: { fetch, now }, refreshSeconds: settings.refresh });
  const storage = wireStorage(bindings.WIRE, settings.archive ?? digest(settings.wire, 8));
  const prepare = preparer({ sources, storage, windowDays: settings.windowDays, now, log });
  const holdSeconds = Math.min(...sources.map((source) => source.refreshSeconds));
  const live = storedWire({ storage, prepare, holdSeconds, now, log });
  const usage = workerUsage(bindings.USAGE, now, log);
  const app = createEdge(settings, { live, usage, now, log, limiter: bindingLimiter(bindings, settings, now) });
  return {
    // Cloudflare sets this header itself, whatever the client sent.
    fetch: (request) => app.fetch(request, { address: request.headers.get("cf-connecting-ip") ?? undefined }),
    refresh: live.refresh,
  };
}
