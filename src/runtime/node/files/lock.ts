import { mkdir, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { getErrorCode } from "./errors.ts";

/** The work takes milliseconds, so an older lock was left by a killed process. */
const ABANDONED_AFTER_MS = 2000;
const POLL_MS = 10;

/** Does the work while no other process works on `path`. Where no lock can be made, the work meets the cause itself. */
export async function withLock(path: string, work: () => Promise<void>): Promise<void> {
  const lock = `${path}.lock`;
  await mkdir(dirname(path), { recursive: true }).catch(() => undefined);
  for (const giveUpAt = Date.now() + 2 * ABANDONED_AFTER_MS; Date.now() < giveUpAt; await sleep(POLL_MS)) {
    const refusal = await writeFile(lock, "", { flag: "wx" }).then(() => undefined, getErrorCode);
    if (refusal !== "EEXIST") break;
    const made = (await stat(lock).catch(() => undefined))?.mtimeMs;
    if (made && Date.now() - made > ABANDONED_AFTER_MS) await rm(lock, { force: true }).catch(() => undefined);
  }
  try {
    await work();
  } finally {
    await rm(lock, { force: true }).catch(() => undefined);
  }
}
