// Describes file system errors in words, without the paths that must not reach a client.

import { getErrorMessage, isRecord } from "../../../lib/text/text.ts";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
};

export function getErrorCode(error: unknown): string | undefined {
  return isRecord(error) && typeof error.code === "string" ? error.code : undefined;
}

/** An error's cause in words, without the path that Node puts in its messages. */
export function describeFileError(error: unknown): string {
  const code = getErrorCode(error);
  return code && !code.startsWith("SQLITE")
    ? `${CAUSES[code] ?? "the system refused"} (${code})`
    : getErrorMessage(error);
}

export function rethrowWithoutPath(error: unknown): never {
  throw new Error(describeFileError(error), { cause: error });
}

export function ignoreNotFound(error: unknown): undefined {
  return getErrorCode(error) === "ENOENT" ? undefined : rethrowWithoutPath(error);
}
