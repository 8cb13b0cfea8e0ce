// The application on Node, with files as sources and a folder as the archive.

import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import envPaths from "env-paths";
import { type AppDeps, type Application, createApplication } from "../../app.ts";
import { parseSettings, type Settings } from "../../config/settings.ts";
import { isLocalPath, splitSourceList } from "../../config/source-list.ts";
import type { App } from "../../http/app.ts";
import { digest } from "../../lib/hash.ts";
import type { LiveWire, Snapshot } from "../../storage/snapshot.ts";
import { createFileArchiveStore, DAY_FILE } from "./files/archive-store.ts";
import { createFileSource } from "./files/file-source.ts";
import { openIndexFile } from "./files/index-file.ts";
import { createFileUsageStore } from "./files/usage-store.ts";

/** The server with what Node adds: files and folders as sources, and an archive folder if the settings name one. */
export function createNodeApplication(settings: Settings, deps: AppDeps = {}): Application {
  const { archive } = settings;
  const clash = splitSourceList(settings.wire).find(
    (name) => archive && isLocalPath(name) && isInArchiveFolder(name, archive),
  );
  if (clash) throw new Error(`--archive cannot be the folder of ${clash}: it would replace the wire's own files.`);
  return createApplication(settings, {
    createFileSource: (path, refreshSeconds) => createFileSource(path, refreshSeconds, deps.now ?? Date.now),
    ...(archive && {
      archiveStore: createFileArchiveStore(archive),
      openDatabase: () => openIndexFile(archive),
      usageStore: createFileUsageStore(join(archive, "usage", "counts.json")),
    }),
    ...deps,
  });
}

/** Whether a wire's path is the folder, or a file in it that is named like an archived day. */
function isInArchiveFolder(path: string, folder: string): boolean {
  const real = (name: string): string => (existsSync(name) ? realpathSync(name) : resolve(name));
  return real(DAY_FILE.test(basename(path)) ? dirname(path) : path) === real(folder);
}

export function createNodeApp(settings: Partial<Settings>, deps: AppDeps = {}): App {
  return createNodeApplication(parseSettings(settings), deps).app;
}

/** One folder for each `--wire` value, so that trying out a file never puts its stories into the live history. */
export function getDefaultArchivePath(wire: string): string {
  const names = splitSourceList(wire).map((name) =>
    isLocalPath(name) ? resolve(name) : name.includes("/") ? name : name.toLowerCase(),
  );
  const label = names
    .map((name) => (isLocalPath(name) ? basename(name) : (name.split("/")[2]?.split("@").at(-1) ?? name)))
    .join("-");
  const folder = `${label.replace(/[^\w-]+/g, "-").slice(0, 40)}-${digest(names.join(","), 8)}`;
  return join(envPaths("chatbotnews-mcp", { suffix: "" }).data, folder);
}

/**
 * Waits for the first load. With nothing to serve, a server on remote sources carries on, because they may come back;
 * one that was given only paths stops, because the operator has most likely mistyped one.
 */
export async function awaitFirstLoad(live: LiveWire, { wire }: Settings): Promise<Snapshot | undefined> {
  const snapshot = await live.snapshot();
  if (snapshot || !splitSourceList(wire).every(isLocalPath)) return snapshot;
  const causes = live.refreshState().failures.map(({ message }) => message);
  throw new Error(`cannot read the wire from ${causes.join("; ")}`);
}
