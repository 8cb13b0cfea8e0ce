// Compares the hand-written handler files with the manifest's entries.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { type EntryModel, getHandlerPath, listEntries, type Model } from "./model/model.ts";
import { listFiles, readIfExists } from "./text-file.ts";

/** `npm run check` fails while a handler still contains this. */
export const STUB_MARKER = "UNFILLED STUB";

export interface HandlerStatus {
  missingHandlers: EntryModel[];
  /** Handlers that still contain the stub's marker. */
  unfilledStubs: string[];
  /** Handler files that the manifest has no entry for. */
  orphans: string[];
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

/** The command also removes the handler's test, if it has one. */
export function describeOrphan(root: string, path: string): string {
  const test = path.replace(/^src\/(.*)\.ts$/, "test/$1.test.ts");
  const paths = [...new Set([path, test])].filter((file) => existsSync(join(root, file)));
  const quoted = paths.map((file) => (/^[\w./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`));
  return `${path} is an orphan: nothing in the manifest has it as its handler. After a rename, move its code to the new handler first. Run: rm ${quoted.join(" ")}`;
}
