import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import envPaths from "env-paths";
import { type Assembly, assemble, type Parts } from "../assembly.ts";
import type { App } from "../http/app.ts";
import { readSettings, type Settings } from "../settings.ts";
import { isLocalPath, sourceNames } from "../sources/named-sources.ts";
import { digest } from "../wire/story-ids.ts";
import { DAY_FILE, fileArchive } from "./file-archive.ts";
import { fileUsage } from "./file-usage.ts";
import { localSource } from "./local-source.ts";

/** The server with what Node adds: files and folders as sources, and an archive folder if the settings name one. */
export function assembleOnNode(settings: Settings, parts: Parts = {}): Assembly {
  const { archive } = settings;
  const clash = sourceNames(settings.wire).find((name) => archive && isLocalPath(name) && liesIn(name, archive));
  if (clash) throw new Error(`--archive cannot be the folder of ${clash}: it would replace the wire's own files.`);
  return assemble(settings, {
    localSource: (path, refreshSeconds) => localSource(path, refreshSeconds, parts.now ?? Date.now),
    ...(archive && {
      archiveStore: fileArchive(archive),
      usageStore: fileUsage(join(archive, "usage", "counts.json")),
    }),
    ...parts,
  });
}

/** Whether a wire's path is the folder, or a file in it that is named like an archived day. */
function liesIn(path: string, folder: string): boolean {
  const real = (name: string): string => (existsSync(name) ? realpathSync(name) : resolve(name));
  return real(DAY_FILE.test(basename(path)) ? dirname(path) : path) === real(folder);
}

export function createNodeApp(settings: Partial<Settings>, parts: Parts = {}): App {
  return assembleOnNode(readSettings(settings), parts).app;
}

/** One folder for each `--wire` value, so that trying out a file never puts its stories into the live history. */
export function defaultArchive(wire: string): string {
  const names = sourceNames(wire).map((name) =>
    isLocalPath(name) ? resolve(name) : name.includes("/") ? name : name.toLowerCase(),
  );
  const label = names
    .map((name) => (isLocalPath(name) ? basename(name) : (name.split("/")[2]?.split("@").at(-1) ?? name)))
    .join("-");
  const folder = `${label.replace(/[^\w-]+/g, "-").slice(0, 40)}-${digest(names.join(","), 8)}`;
  return join(envPaths("chatbotnews-mcp", { suffix: "" }).data, folder);
}
