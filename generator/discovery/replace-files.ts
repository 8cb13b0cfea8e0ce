// Replaces several existing files, each of them whole, and none unless all could be written.

import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { UserError } from "../command.ts";

export interface Replacement {
  path: string;
  displayName: string;
  bytes: Buffer;
}

function explainFailure<Result>(displayName: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new UserError(`${displayName}: cannot be written: ${(error as Error).message}.`);
  }
}

/** Writes a copy beside each file, and then renames the copies. A link stays a link, and a file keeps its permissions. */
export function replaceFiles(replacements: readonly Replacement[]): void {
  const staged = replacements.map((replacement) => {
    const target = explainFailure(replacement.displayName, () => realpathSync(replacement.path));
    return { ...replacement, target, copy: `${target}.${randomUUID()}.tmp` };
  });
  try {
    for (const { displayName, bytes, target, copy } of staged) {
      explainFailure(displayName, () => {
        accessSync(target, constants.W_OK);
        const { mode, uid, gid } = statSync(target);
        writeFileSync(copy, bytes, { flag: "wx", flush: true });
        if (process.getuid?.() === 0) chownSync(copy, uid, gid);
        chmodSync(copy, mode);
      });
    }
    for (const { displayName, target, copy } of staged) explainFailure(displayName, () => renameSync(copy, target));
  } finally {
    for (const { copy } of staged) if (existsSync(copy)) rmSync(copy);
  }
}
