// Wires the app to Cloudflare's bindings.

import { indexVersion } from "#index-version";
import { parseSettings } from "../../config/settings.ts";
import { createHttpApp } from "../../http/app.ts";
import type { Network } from "../../ingest/download.ts";
import { createSources } from "../../ingest/sources/create-sources.ts";
import { createJsonLog } from "../../lib/log.ts";
import type { RefreshState } from "../../storage/snapshot.ts";
import type { Bindings } from "./bindings.ts";
import { createD1Database } from "./d1.ts";
import { createFailureLog } from "./failure-log.ts";
import { createKvArchiveStore, listInheritedPrefixes, toPrefix } from "./kv-archive.ts";
import { createBindingLimiter } from "./rate-limiter.ts";
import { createStoredWire } from "./stored-wire.ts";
import { createWorkerUsage } from "./usage.ts";

export interface Worker {
  fetch(request: Request): Promise<Response>;
  /** The cron run. */
  refresh(): Promise<void>;
}

/** Cloudflare holds back any further connection, which would use up its timeout while it waits. */
const MAX_CONNECTIONS = 6;
const HEALTH_URL = /^[^/]*\/\/[^/]*\/health\/?(\?|$)/;

/** The app on Cloudflare's bindings. One lasts as long as its isolate. */
export function createWorker(bindings: Bindings, network: Network = { fetch, now: () => Date.now() }): Worker {
  const settings = parseSettings({}, bindings, { wire: "upstream", streams: false });
  const { now } = network;
  const log = createJsonLog(console.log);
  const prefix = settings.archive ?? toPrefix(settings.wire);
  const wire = createStoredWire({
    createSources: () =>
      createSources(settings.wire, {
        network: { ...network, maxConnections: MAX_CONNECTIONS },
        refreshSeconds: settings.refresh,
        googleNews: settings.googleNews,
      }),
    store: createKvArchiveStore(bindings.WIRE, {
      prefix,
      listEarlierPrefixes: () => (settings.archive ? [] : listInheritedPrefixes(settings.wire)),
      now,
    }),
    // Other documents need another index.
    database: createD1Database(bindings.INDEX, `${indexVersion} ${prefix}`),
    failureLog: createFailureLog(bindings.WIRE, prefix),
    windowDays: settings.windowDays,
    now,
    log,
  });
  const usage = createWorkerUsage(bindings.USAGE, now, log);
  const refreshState = (): RefreshState => {
    const state = wire.refreshState();
    return { ...state, failures: [...state.failures, ...usage.failures()] };
  };
  const app = createHttpApp(settings, {
    live: { ...wire, refreshState },
    usage,
    now,
    log,
    limiter: createBindingLimiter(bindings, settings, now),
  });
  return {
    fetch: async (request) => {
      if (HEALTH_URL.test(request.url)) await wire.check();
      // Cloudflare sets this header itself, whatever the client sent.
      return app.fetch(request, { address: request.headers.get("cf-connecting-ip") ?? undefined });
    },
    refresh: wire.refresh,
  };
}
