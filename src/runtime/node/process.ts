// The process's heap, its stop signals and its log.

import { setFlagsFromString } from "node:v8";
import { createJsonLog, type Log } from "../../lib/log.ts";

/**
 * On a machine with much memory, V8 lets the heap grow to four times what is in use before it collects. Building an
 * index would then take over 500 MB, of which 60 are needed.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString("--heap-growing-percent=50");
}

/** Resolves on the first SIGTERM or SIGINT. A second one of the same kind ends the process at once. */
export function waitForStopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => resolve(signal));
  });
}

/** JSON lines on standard error, because standard output belongs to the protocol or to a command's result. */
export const stderrLog: Log = createJsonLog((line) => process.stderr.write(`${line}\n`));
