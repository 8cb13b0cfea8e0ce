import { type App, createEdge, type EdgeParts } from "./http/app.ts";
import { flushingUsage } from "./http/flushing-usage.ts";
import { memoryUsageStore, type Usage, type UsageStore } from "./http/usage.ts";
import type { Settings } from "./settings.ts";
import { createArchive } from "./sources/archive.ts";
import { type ArchiveStore, memoryStore } from "./sources/archive-store.ts";
import type { Network } from "./sources/download.ts";
import { gatherer } from "./sources/gathering.ts";
import { createLiveWire, type RefreshingWire } from "./sources/live-wire.ts";
import { type SourceOptions, sourcesNamed } from "./sources/named-sources.ts";
import { polled } from "./sources/polling.ts";
import type { Log } from "./wire/log.ts";

/** What a host may supply. Without stores, the archive and the usage counts last as long as the process. */
export interface Parts extends Partial<Network>, Pick<EdgeParts, "isOnLoopback" | "limiter" | "limits" | "respond"> {
  readonly archiveStore?: ArchiveStore;
  readonly usageStore?: UsageStore;
  readonly log?: Log;
  readonly localSource?: SourceOptions["localSource"];
}

/** The parts of a long-running server, joined. */
export interface Assembly {
  readonly live: RefreshingWire;
  readonly usage: Usage;
  readonly app: App;
}

export function assemble(settings: Settings, parts: Parts): Assembly {
  const { now = Date.now, log = () => {}, timeoutMs, localSource } = parts;
  const network = { fetch: parts.fetch ?? fetch, now, timeoutMs };
  const sources = sourcesNamed(settings.wire, { network, refreshSeconds: settings.refresh, localSource });
  const gather = gatherer({
    sources: sources.map((source) => polled(source, now)),
    archive: createArchive(parts.archiveStore ?? memoryStore(), now),
    windowDays: settings.windowDays,
    now,
  });
  const live = createLiveWire(gather, now, log);
  const usage = flushingUsage(parts.usageStore ?? memoryUsageStore(), now, log);
  const edge = createEdge(settings, { ...parts, live, usage, now, log });
  const close = (): Promise<void> => {
    live.close();
    return edge.close();
  };
  return { live, usage, app: { ...edge, close } };
}
