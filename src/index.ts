// The package's export.

import { type AppDeps, createApplication } from "./app.ts";
import { parseSettings, type Settings } from "./config/settings.ts";
import type { App } from "./http/app.ts";

export type { Story, WireState } from "../generated/schemas.ts";
export type { App } from "./http/app.ts";
export type { Peer } from "./http/context.ts";
export type { Log } from "./lib/log.ts";
export type { ArchiveStore } from "./storage/archive/store.ts";
export type { UsageCounts, UsageStore } from "./storage/usage/usage.ts";

/** The command's options under their camel-case names, and the dependencies that a host may supply. */
export interface AppOptions
  extends Partial<Omit<Settings, "archive" | "port" | "host">>,
    Pick<AppDeps, "archiveStore" | "usageStore" | "fetch" | "now" | "log"> {
  /** `CHATBOTNEWS_*` variables, such as `process.env`. An option overrides its variable. */
  readonly env?: Readonly<Record<string, unknown>>;
}

/** The whole server as a `Request -> Response` function, for any host. It loads the wire on the first request. */
export function createApp(options: AppOptions = {}): App {
  return createApplication(parseSettings({ ...options }, options.env), options).app;
}
