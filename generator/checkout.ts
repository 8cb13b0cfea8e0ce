import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { emitAll } from "./emit/all.ts";
import { formatted } from "./emit/format.ts";
import { emitSharedFiles } from "./emit/shared-files.ts";
import { STUB_MARKER } from "./emit/stub.ts";
import { allHandled, type Handled, type Model } from "./model/model.ts";
import { withLineFeeds } from "./text-file.ts";

/** How the files on disk differ from what the manifest calls for. Paths are from the project's root. */
export interface Survey {
  /** `actual` is undefined for a file that is missing. */
  outdated: { path: string; expected: string; actual: string | undefined }[];
  extra: string[];
  unhandled: Handled[];
  unfilled: string[];
  orphans: string[];
}

export function handlerPath({ ids }: Handled): string {
  return `src/handlers/${ids.file}`;
}

export function orphanNote(path: string): string {
  return `${path} is an orphan: nothing in the manifest has it as its handler. Delete or move it.`;
}

function filesUnder(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && entry.name !== ".DS_Store")
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

export function survey(root: string, model: Model): Survey {
  const read = (path: string): string | undefined =>
    existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : undefined;
  const files = { ...emitSharedFiles(model, root), ...formatted(emitAll(model)) };
  const handlers = allHandled(model).map(handlerPath);
  return {
    outdated: Object.entries(files)
      .map(([path, expected]) => ({ path, expected, actual: read(path) }))
      // Git may check files out with CRLF.
      .filter(({ expected, actual }) => actual === undefined || withLineFeeds(actual) !== withLineFeeds(expected)),
    extra: filesUnder(root, "generated").filter((path) => !(path in files)),
    unhandled: allHandled(model).filter((entry) => read(handlerPath(entry)) === undefined),
    unfilled: handlers.filter((path) => read(path)?.includes(STUB_MARKER)),
    orphans: ["tools", "resources", "prompts"]
      .flatMap((kind) => filesUnder(root, `src/handlers/${kind}`))
      .filter((path) => !handlers.includes(path)),
  };
}
