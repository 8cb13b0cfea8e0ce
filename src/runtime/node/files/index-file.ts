// The index's file in the archive folder. It is reopened when it has been replaced, deleted when it is damaged, and
// given up for memory when it cannot be written.

import { existsSync } from "node:fs";
import { mkdir, readdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { DAY_MS } from "../../../lib/dates/dates.ts";
import { getErrorMessage } from "../../../lib/text/text.ts";
import { type Database, IndexError, toIndexError } from "../../../storage/index/database.ts";
import { openSqlite } from "../../../storage/index/libsql.ts";
import { describeFileError } from "./errors.ts";

const SUFFIXES = ["", "-wal", "-shm"];
const INDEX_FILE = /^([\da-f]+)\.sqlite(?:-wal|-shm)?$/;
const UNWRITABLE = /disk is full|readonly database|disk I\/O error|unable to open/i;

/** Each version has a file of its own, so that two releases can share an archive without rebuilding in turns. */
export async function openIndexFile(archiveFolder: string): Promise<Database> {
  const { indexVersion: version } = await import("#index-version");
  const folder = join(archiveFolder, "index");
  const path = join(folder, `${version}.sqlite`);
  const readInode = async (): Promise<number | undefined> => (await stat(path).catch(() => undefined))?.ino;
  let inode: number | undefined;
  let problem: string | undefined;

  async function removeFiles(): Promise<void> {
    for (const suffix of SUFFIXES) await rm(path + suffix, { force: true, recursive: true });
  }

  async function openFile(): Promise<Database> {
    await mkdir(folder, { recursive: true });
    // The file was deleted or emptied under a process. Its log must not be reused, and its lock may still be held.
    if (existsSync(`${path}-shm`) && !(await stat(path).catch(() => undefined))?.size) await removeFiles();
    const opened = await openSqlite(path, version).catch(async (error) => {
      if (toIndexError(error).kind !== "damaged") throw error;
      await removeFiles();
      return openSqlite(path, version);
    });
    inode = await readInode();
    return opened;
  }

  function fallBackToMemory(cause: string): Promise<Database> {
    problem = `it is kept in memory until the next start, because its file cannot be written: ${cause}`;
    return openSqlite(":memory:", version);
  }

  const open = (): Promise<Database> =>
    problem
      ? openSqlite(":memory:", version)
      : openFile().catch((error) => fallBackToMemory(describeFileError(error).replaceAll(path, "")));

  let current = await open();
  async function replace(openNext: () => Promise<Database>): Promise<void> {
    const previous = current;
    current = await openNext();
    previous.close?.();
  }

  await removeUnusedVersions(folder, version).catch(() => undefined);
  return {
    version,
    read: (statements) => current.read(statements),
    write: (statements) =>
      current.write(statements).catch(async (error) => {
        if (problem || !UNWRITABLE.test(getErrorMessage(error))) throw error;
        await replace(() => fallBackToMemory(getErrorMessage(error)));
        throw new IndexError("changed", "it has moved to memory", { cause: error });
      }),
    check: async () => {
      if (!problem && (await readInode()) !== inode) await replace(open);
      return problem;
    },
    discard: async () => {
      if (!problem) await removeFiles().catch(() => undefined);
      await replace(open);
    },
    close: () => current.close?.(),
  };
}

/** Removes the files of other versions, once none of a version's files has been written for a day. */
async function removeUnusedVersions(folder: string, ownVersion: string): Promise<void> {
  const files = (await readdir(folder)).map((name) => ({
    path: join(folder, name),
    version: INDEX_FILE.exec(name)?.[1],
  }));
  const used = new Set([ownVersion, undefined]);
  for (const { path, version } of files) if (Date.now() - (await stat(path)).mtimeMs < DAY_MS) used.add(version);
  for (const { path, version } of files) if (!used.has(version)) await rm(path, { force: true });
}
