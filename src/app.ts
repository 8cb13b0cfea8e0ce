import type { Settings } from "./config/settings.ts";
import { type App, createHttpApp, type HttpAppDeps } from "./http/app.ts";
import type { Network } from "./ingest/download.ts";
import { createLiveWire, type RefreshingWire } from "./ingest/refresh-loop.ts";
import { createWireSelector } from "./ingest/select-source.ts";
import { createSources, type SourceOptions } from "./ingest/sources/create-sources.ts";
import { createPoller } from "./ingest/sources/poller.ts";
import type { Log } from "./lib/log.ts";
import { createArchive } from "./storage/archive/archive.ts";
import { type ArchiveStore, createMemoryArchiveStore } from "./storage/archive/store.ts";
import {
  createAutoFlushRecorder,
  createMemoryUsageStore,
  type UsageRecorder,
  type UsageStore,
} from "./storage/usage/usage.ts";

/** What a host may supply. Without stores, the archive and the usage counts last as long as the process. */
export interface AppDeps extends Partial<Network>, Pick<HttpAppDeps, "isOnLoopback" | "limiter" | "limits"> {
  readonly archiveStore?: ArchiveStore;
  readonly usageStore?: UsageStore;
  readonly log?: Log;
  readonly createFileSource?: SourceOptions["createFileSource"];
}

/** A running server: its wire, its usage counts and its HTTP app. */
export interface Application {
  readonly live: RefreshingWire;
  readonly usage: UsageRecorder;
  readonly app: App;
}

/** Wires the sources, the storage and the HTTP app together. */
export function createApplication(settings: Settings, deps: AppDeps): Application {
  const { now = Date.now, log = () => {}, timeoutMs, createFileSource } = deps;
  const network = { fetch: deps.fetch ?? fetch, now, timeoutMs };
  const sources = createSources(settings.wire, { network, refreshSeconds: settings.refresh, createFileSource });
  const selectWire = createWireSelector({
    sources: sources.map((source) => createPoller(source, now)),
    archive: createArchive(deps.archiveStore ?? createMemoryArchiveStore(), now),
    windowDays: settings.windowDays,
    now,
  });
  const live = createLiveWire(selectWire, now, log);
  const usage = createAutoFlushRecorder(deps.usageStore ?? createMemoryUsageStore(), now, log);
  const http = createHttpApp(settings, { ...deps, live, usage, now, log });
  const close = (): Promise<void> => {
    live.close();
    return http.close();
  };
  return { live, usage, app: { ...http, close } };
}
