import { readFile, stat } from "node:fs/promises";

const LARGEST_FILE = 64 * 2 ** 20;

/** A regular file of at most `largest` bytes: a device or a pipe could be endless. */
export async function readSmallFile(file: string, largest: number = LARGEST_FILE): Promise<Uint8Array<ArrayBuffer>> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (stats.size > largest) throw new Error(`it is larger than the limit of ${largest / 2 ** 20} MB`);
  return readFile(file);
}
