import { readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import type { ArchiveStore } from "../sources/archive-store.ts";
import { decodeText } from "../sources/decoding.ts";
import { HOUR_MS } from "../wire/dates.ts";
import { writeAtomically } from "./atomic-write.ts";
import { absentOrThrow, rethrowWithoutPath } from "./file-errors.ts";
import { withLock } from "./file-lock.ts";

export const DAY_FILE = /^(\d{4}-\d\d-\d\d)\.json$/;
const DRAFT_FILE = /^\d{4}-\d\d-\d\d\.json\.[\da-f-]{36}\.tmp$/;

/** The archive as a folder with one `YYYY-MM-DD.json` for each date. */
export function fileArchive(folder: string): ArchiveStore {
  const pathOf = (date: string): string => join(folder, `${date}.json`);

  async function list(): Promise<Map<string, string>> {
    const marks = new Map<string, string>();
    for (const name of (await readdir(folder).catch(absentOrThrow)) ?? []) {
      const date = DAY_FILE.exec(name)?.[1];
      const mark = date && (await markOf(pathOf(date)).catch(() => undefined));
      if (date && mark) marks.set(date, mark);
      else if (DRAFT_FILE.test(name)) await removeIfAbandoned(join(folder, name)).catch(() => undefined);
    }
    return marks;
  }

  return {
    name: folder,
    list,
    read: async (date) => {
      const bytes = await readFile(pathOf(date)).catch(absentOrThrow);
      return bytes && decodeText(bytes);
    },
    write: (date, text) =>
      writeAtomically(pathOf(date), text)
        .then(() => markOf(pathOf(date)))
        .catch(rethrowWithoutPath),
    setAside: (date) => rename(pathOf(date), `${pathOf(date)}.corrupt-${Date.now()}`).catch(rethrowWithoutPath),
    exclusively: (date, work) => withLock(pathOf(date), work),
  };
}

/** Changes whenever the file does. */
export async function markOf(path: string): Promise<string> {
  const { ino, size, mtimeMs, ctimeMs } = await stat(path);
  return [ino, size, mtimeMs, ctimeMs].join(":");
}

async function removeIfAbandoned(draft: string): Promise<void> {
  if (Date.now() - (await stat(draft)).mtimeMs > HOUR_MS) await rm(draft);
}
