// A lock on a file, shared between processes.

import fs from "node:fs";
import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { getErrorCode } from "./errors.ts";

/** The holder touches its lock every second, so an older one was left by a killed process. */
const STALE_MS = 2000;
const MAX_WAIT_MS = 5 * STALE_MS;
const POLL_MS = 10;

const OPTIONS = {
  stale: STALE_MS,
  realpath: false,
  // The default throws from a timer, which would end the process. Writes are atomic with or without the lock.
  onCompromised: (): void => {},
  // The library's lock is a folder. A killed 1.1 process leaves a file of the same name.
  fs: { ...fs, rmdir: (path: string, done: fs.NoParamCallback): void => fs.rm(path, { recursive: true }, done) },
};

// The library's exit hook ends the process on this signal unless it has a listener. Node itself reports EFBIG.
process.on("SIGXFSZ", () => {});

/** Runs `work` while no other process holds the lock on `path`. */
export async function withLock(path: string, work: () => Promise<void>): Promise<void> {
  const release = await acquire(path);
  try {
    await work();
  } finally {
    await release?.().catch(() => undefined);
  }
}

/** Returns undefined where no lock can be made, as on a read-only disk: the work then fails with the real cause. */
async function acquire(path: string): Promise<(() => Promise<void>) | undefined> {
  await mkdir(dirname(path), { recursive: true }).catch(() => undefined);
  // The library's own retries would also repeat errors that cannot pass.
  for (const deadline = Date.now() + MAX_WAIT_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    try {
      return await lock(path, OPTIONS);
    } catch (error) {
      if (getErrorCode(error) !== "ELOCKED") return undefined;
    }
  }
  throw new Error("another process holds its lock");
}
