// The one place where the sources, the storage and the HTTP app are wired together.

import type { Settings } from "./config/settings.ts";
import { type App, createHttpApp, type HttpAppDeps } from "./http/app.ts";
import type { Network } from "./ingest/download.ts";
import { createRefreshJob } from "./ingest/refresh-job.ts";
import { createLiveWire, type RefreshingWire } from "./ingest/refresh-loop.ts";
import { createSources, type SourceOptions } from "./ingest/sources/create-sources.ts";
import { createPoller } from "./ingest/sources/poller.ts";
import type { Log } from "./lib/log.ts";
import { type ArchiveStore, createMemoryArchiveStore } from "./storage/archive/store.ts";
import type { Database } from "./storage/index/database.ts";
import { openMemoryDatabase } from "./storage/index/libsql.ts";
import type { RefreshState } from "./storage/snapshot.ts";
import {
  createAutoFlushRecorder,
  createMemoryUsageStore,
  type UsageRecorder,
  type UsageStore,
} from "./storage/usage/usage.ts";

/** What a host may supply. Without stores, the archive and the usage counts last as long as the process. */
export interface AppDeps extends Partial<Network>, Pick<HttpAppDeps, "isOnLoopback" | "limiter" | "limits"> {
  readonly archiveStore?: ArchiveStore;
  /** Opens the index. Without it the index is in memory, and is built from the archive at each start. */
  readonly openDatabase?: () => Promise<Database>;
  /** Reads no source, and serves what the archive has. */
  readonly isArchiveOnly?: boolean;
  readonly storiesPerStep?: number;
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

/** A step holds its stories in memory, and is what a kill can lose of a build. */
const STORIES_PER_STEP = 3000;

export function createApplication(settings: Settings, deps: AppDeps): Application {
  const { now = Date.now, log = () => {}, timeoutMs, createFileSource } = deps;
  const network = { fetch: deps.fetch ?? fetch, now, timeoutMs };
  const sources = createSources(settings.wire, {
    network,
    refreshSeconds: settings.refresh,
    googleNews: settings.googleNews,
    createFileSource,
  });
  const database = openLazily(deps.openDatabase ?? openMemoryDatabase);
  const job = createRefreshJob({
    pollers: (deps.isArchiveOnly ? [] : sources).map((source) => createPoller(source, now)),
    store: deps.archiveStore ?? createMemoryArchiveStore(),
    getDatabase: database.get,
    getSampleDatabase: openLazily(openMemoryDatabase).get,
    storiesPerStep: deps.storiesPerStep ?? STORIES_PER_STEP,
    now,
  });
  const live = createLiveWire(job, settings.windowDays, now, log);
  const usage = createAutoFlushRecorder(deps.usageStore ?? createMemoryUsageStore(), now, log);
  const refreshState = (): RefreshState => {
    const [state, failure] = [live.refreshState(), usage.failure()];
    return failure ? { ...state, failures: [...state.failures, failure] } : state;
  };
  const http = createHttpApp(settings, { ...deps, live: { ...live, refreshState }, usage, now, log });
  const close = async (): Promise<void> => {
    live.close();
    await http.close();
    // An index in memory stays, because a host may close the app after each request to save its counts.
    if (deps.openDatabase) await database.close();
  };
  return { live, usage, app: { ...http, close } };
}

/** Opens a database when it is first needed. */
function openLazily(open: () => Promise<Database>): { get(): Promise<Database>; close(): Promise<void> } {
  let opening: Promise<Database> | undefined;
  return {
    get: () => {
      opening ??= open();
      return opening;
    },
    close: async () => (await opening?.catch(() => undefined))?.close?.(),
  };
}
