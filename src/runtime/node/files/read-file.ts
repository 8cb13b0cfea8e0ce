// Reads a file that a user named, up to a size limit.

import { readFile, stat } from "node:fs/promises";

const MAX_FILE_BYTES = 64 * 2 ** 20;

/** A regular file of at most `largest` bytes: a device or a pipe could be endless. */
export async function readFileWithLimit(
  file: string,
  maxBytes: number = MAX_FILE_BYTES,
): Promise<Uint8Array<ArrayBuffer>> {
  const stats = await stat(file);
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (stats.size > maxBytes) throw new Error(`it is larger than the limit of ${maxBytes / 2 ** 20} MB`);
  return readFile(file);
}
