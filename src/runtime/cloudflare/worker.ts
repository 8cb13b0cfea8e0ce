import { indexVersion } from "#index-version";
import { parseSettings } from "../../config/settings.ts";
import { createHttpApp } from "../../http/app.ts";
import { createSources } from "../../ingest/sources/create-sources.ts";
import { digest } from "../../lib/hash.ts";
import { createJsonLog } from "../../lib/log.ts";
import type { Bindings } from "./bindings.ts";
import { createD1Database } from "./d1.ts";
import { createKvArchiveStore, deletePreparedValues } from "./kv-archive.ts";
import { createBindingLimiter } from "./rate-limiter.ts";
import { createStoredWire } from "./stored-wire.ts";
import { createWorkerUsage } from "./usage.ts";

export interface Worker {
  fetch(request: Request): Promise<Response>;
  /** The cron run. */
  refresh(): Promise<void>;
}

/** The app on Cloudflare's bindings. One lasts as long as its isolate. */
export function createWorker(bindings: Bindings): Worker {
  const settings = parseSettings({}, bindings, { wire: "upstream", streams: false });
  const now = (): number => Date.now();
  const log = createJsonLog(console.log);
  const sources = createSources(settings.wire, {
    network: { fetch, now },
    refreshSeconds: settings.refresh,
    googleNews: settings.googleNews,
  });
  const prefix = settings.archive ?? digest(settings.wire, 8);
  const live = createStoredWire({
    sources,
    store: createKvArchiveStore(bindings.WIRE, prefix, now),
    d1: bindings.INDEX,
    // Other documents need another index.
    database: createD1Database(bindings.INDEX, `${indexVersion} ${prefix}`),
    windowDays: settings.windowDays,
    onIndexCreated: () => deletePreparedValues(bindings.WIRE, prefix),
    now,
    log,
  });
  const usage = createWorkerUsage(bindings.USAGE, now, log);
  const app = createHttpApp(settings, {
    live,
    usage,
    now,
    log,
    limiter: createBindingLimiter(bindings, settings, now),
  });
  return {
    // Cloudflare sets this header itself, whatever the client sent.
    fetch: (request) => app.fetch(request, { address: request.headers.get("cf-connecting-ip") ?? undefined }),
    refresh: live.refresh,
  };
}
