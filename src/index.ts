import { assemble, type Parts } from "./assembly.ts";
import type { App } from "./http/app.ts";
import { readSettings, type Settings } from "./settings.ts";

export type { Story, WireState } from "../generated/schemas.ts";
export type { App, Peer } from "./http/app.ts";
export type { UsageCounts, UsageStore } from "./http/usage.ts";
export type { ArchiveStore } from "./sources/archive-store.ts";
export type { Log } from "./wire/log.ts";

/** The command's options under their camel-case names, and the parts that a host may bring. */
export interface AppOptions
  extends Partial<Omit<Settings, "archive" | "port" | "host">>,
    Pick<Parts, "archiveStore" | "usageStore" | "fetch" | "now" | "log"> {
  /** `CHATBOTNEWS_*` variables, such as `process.env`. An option stands over its variable. */
  readonly env?: Readonly<Record<string, unknown>>;
}

/** The whole server as a `Request -> Response` function, for any host. It loads the wire on the first request. */
export function createApp(options: AppOptions = {}): App {
  return assemble(readSettings({ ...options }, options.env), options).app;
}
