import { jsonLog, type Log } from "../wire/log.ts";

/** JSON lines on standard error, because standard output belongs to the protocol or to a command's result. */
export const stderrLog: Log = jsonLog((line) => process.stderr.write(`${line}\n`));
