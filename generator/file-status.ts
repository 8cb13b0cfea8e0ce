// Compares the files on disk with what spec/ generates. `generate` applies the differences, and `check` reports them.

import { formatFiles } from "./emit/code/format.ts";
import { emitSpecTypes } from "./emit/code/spec-types.ts";
import { emitAll } from "./emit/emit-all.ts";
import { updateProjectFiles } from "./emit/project-files.ts";
import type { Model } from "./model/model.ts";
import { listFiles, normalizeLineEndings, readIfExists } from "./text-file.ts";

/** All paths are relative to the project root. */
export interface FileStatus {
  /** `actual` is undefined for a file that is missing. */
  outdated: { path: string; expected: string; actual: string | undefined }[];
  /** Files in generated/ that spec/ does not produce. */
  extra: string[];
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
