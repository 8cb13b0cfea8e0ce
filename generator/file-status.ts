// Compares the files on disk with what spec/ generates. `generate` applies the differences, and `check` reports them.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { formatFiles } from "./emit/code/format.ts";
import { STUB_MARKER } from "./emit/code/handlers.ts";
import { emitSpecTypes } from "./emit/code/spec-types.ts";
import { emitAll } from "./emit/emit-all.ts";
import { updateProjectFiles } from "./emit/project-files.ts";
import { type EntryModel, getHandlerPath, listEntries, type Model } from "./model/model.ts";
import { normalizeLineEndings } from "./text-file.ts";

/** All paths are relative to the project root. */
export interface FileStatus {
  /** `actual` is undefined for a file that is missing. */
  outdated: { path: string; expected: string; actual: string | undefined }[];
  /** Files in generated/ that spec/ does not produce. */
  extra: string[];
}

export interface HandlerStatus {
  missingHandlers: EntryModel[];
  /** Handlers that still contain the stub's marker. */
  unfilledStubs: string[];
  /** Handler files that the manifest has no entry for. */
  orphans: string[];
}

/** The command also removes the handler's test, if it has one. */
export function describeOrphan(root: string, path: string): string {
  const test = path.replace(/^src\/(.*)\.ts$/, "test/$1.test.ts");
  const paths = [...new Set([path, test])].filter((file) => existsSync(join(root, file)));
  const quoted = paths.map((file) => (/^[\w./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`));
  return `${path} is an orphan: nothing in the manifest has it as its handler. After a rename, move its code to the new handler first. Run: rm ${quoted.join(" ")}`;
}

/** The files under a folder, by their paths from the project root. */
export function listFiles(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name !== ".DS_Store")
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

function readIfExists(root: string, path: string): string | undefined {
  return existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
}

/** Generates every file in memory and compares it with the one on disk. Writes nothing. */
export async function getFileStatus(root: string, model: Model): Promise<FileStatus> {
  const files = {
    ...updateProjectFiles(model, root),
    ...formatFiles({ ...emitAll(model), ...(await emitSpecTypes(root)) }),
  };
  return {
    outdated: Object.entries(files)
      .map(([path, expected]) => ({ path, expected, actual: readIfExists(root, path) }))
      // Git may check files out with CRLF.
      .filter(
        ({ expected, actual }) =>
          actual === undefined || normalizeLineEndings(actual) !== normalizeLineEndings(expected),
      ),
    extra: listFiles(root, "generated").filter((path) => !(path in files)),
  };
}

export function getHandlerStatus(root: string, model: Model): HandlerStatus {
  const handlerPaths = listEntries(model).map(getHandlerPath);
  return {
    missingHandlers: listEntries(model).filter((entry) => !existsSync(join(root, getHandlerPath(entry)))),
    unfilledStubs: handlerPaths.filter((path) => readIfExists(root, path)?.includes(STUB_MARKER)),
    orphans: ["tools", "resources", "prompts"]
      .flatMap((kind) => listFiles(root, `src/handlers/${kind}`))
      // An editor's swap and backup files are no handlers.
      .filter((path) => /\/[^./][^/]*\.[cm]?[jt]s$/.test(path) && !handlerPaths.includes(path)),
  };
}
