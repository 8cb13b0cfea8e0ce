// The process's stop signals and its log.

import { createJsonLog, type Log } from "../../lib/log.ts";

/** Resolves on the first SIGTERM or SIGINT. A second one of the same kind ends the process at once. */
export function waitForStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => resolve(signal));
  });
}

/** JSON lines on standard error, because standard output belongs to the protocol or to a command's result. */
export const stderrLog: Log = createJsonLog((line) => process.stderr.write(`${line}\n`));
