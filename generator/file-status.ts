// Compares the files on disk with what spec/ generates. `generate` applies the differences, and `check` reports them.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { formatFiles } from "./emit/code/format.ts";
import { STUB_MARKER } from "./emit/code/handlers.ts";
import { emitSpecTypes } from "./emit/code/spec-types.ts";
import { emitAll } from "./emit/emit-all.ts";
import { updateProjectFiles } from "./emit/project-files.ts";
import { type EntryModel, listEntries, type Model } from "./model/model.ts";
import { normalizeLineEndings } from "./text-file.ts";

/** All paths are relative to the project root. */
export interface FileStatus {
  /** `actual` is undefined for a file that is missing. */
  outdated: { path: string; expected: string; actual: string | undefined }[];
  /** Files in generated/ that spec/ does not produce. */
  extra: string[];
  missingHandlers: EntryModel[];
  /** Handlers that still contain the stub's marker. */
  unfilledStubs: string[];
  /** Handler files that the manifest has no entry for. */
  orphans: string[];
}

/** The path of an entry's hand-written handler. */
export function getHandlerPath({ ids }: EntryModel): string {
  return `src/handlers/${ids.file}`;
}

export function formatOrphanWarning(path: string): string {
  return `${path} is an orphan: nothing in the manifest has it as its handler. Delete or move it.`;
}

function listFiles(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name !== ".DS_Store")
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

/** Generates every file in memory and compares it with the one on disk. Writes nothing. */
export async function getFileStatus(root: string, model: Model): Promise<FileStatus> {
  const read = (path: string): string | undefined =>
    existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
  const files = {
    ...updateProjectFiles(model, root),
    ...formatFiles({ ...emitAll(model), ...(await emitSpecTypes(root)) }),
  };
  const handlerPaths = listEntries(model).map(getHandlerPath);
  return {
    outdated: Object.entries(files)
      .map(([path, expected]) => ({ path, expected, actual: read(path) }))
      // Git may check files out with CRLF.
      .filter(
        ({ expected, actual }) =>
          actual === undefined || normalizeLineEndings(actual) !== normalizeLineEndings(expected),
      ),
    extra: listFiles(root, "generated").filter((path) => !(path in files)),
    missingHandlers: listEntries(model).filter((entry) => read(getHandlerPath(entry)) === undefined),
    unfilledStubs: handlerPaths.filter((path) => read(path)?.includes(STUB_MARKER)),
    orphans: ["tools", "resources", "prompts"]
      .flatMap((kind) => listFiles(root, `src/handlers/${kind}`))
      .filter((path) => !handlerPaths.includes(path)),
  };
}
