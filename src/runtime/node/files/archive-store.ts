// Keeps day documents in a folder.

import { readdir, readFile, rename, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { HOUR_MS } from "../../../lib/dates/dates.ts";
import { decodeText } from "../../../lib/text/decode.ts";
import type { ArchiveStore } from "../../../storage/archive/store.ts";
import { writeFileAtomic } from "./atomic-write.ts";
import { ignoreNotFound, rethrowWithoutPath } from "./errors.ts";
import { withLock } from "./lock.ts";

export const DAY_FILE = /^(\d{4}-\d\d-\d\d)\.json$/;
const TEMP_FILE = /^\d{4}-\d\d-\d\d\.json\.[\da-f-]{36}\.tmp$/;

/** The archive as a folder with one `YYYY-MM-DD.json` for each date. */
export function createFileArchiveStore(folder: string): ArchiveStore {
  const toPath = (date: string): string => join(folder, `${date}.json`);

  async function list(): Promise<Map<string, string>> {
    const versions = new Map<string, string>();
    const inspect = async (name: string): Promise<void> => {
      const date = DAY_FILE.exec(name)?.[1];
      const version = date && (await getFileVersion(toPath(date)).catch(() => undefined));
      if (date && version) versions.set(date, version);
      else if (TEMP_FILE.test(name)) await removeIfAbandoned(join(folder, name)).catch(() => undefined);
    };
    await Promise.all(((await readdir(folder).catch(ignoreNotFound)) ?? []).map(inspect));
    return versions;
  }

  return {
    name: folder,
    list,
    read: async (date) => {
      const bytes = await readFile(toPath(date)).catch(ignoreNotFound);
      return bytes && decodeText(bytes);
    },
    write: (date, text) =>
      writeFileAtomic(toPath(date), text)
        .then(() => getFileVersion(toPath(date)))
        .catch(rethrowWithoutPath),
    setAside: (date) => rename(toPath(date), `${toPath(date)}.corrupt-${Date.now()}`).catch(rethrowWithoutPath),
    exclusively: (date, work) => withLock(toPath(date), work),
  };
}

/** Changes whenever the file does. */
export async function getFileVersion(path: string): Promise<string> {
  const { ino, size, mtimeMs, ctimeMs } = await stat(path);
  return [ino, size, mtimeMs, ctimeMs].join(":");
}

async function removeIfAbandoned(tempFile: string): Promise<void> {
  if (Date.now() - (await stat(tempFile)).mtimeMs > HOUR_MS) await rm(tempFile);
}
