/** Writes one log entry. Fields may hold untrusted text, so an implementation must escape them. */
export type Log = (level: "info" | "warn" | "error", event: string, fields?: Readonly<Record<string, unknown>>) => void;

/** Creates a log that passes each entry to `write` as one line of JSON. */
export function createJsonLog(write: (line: string) => void): Log {
  return (level, event, fields) => write(JSON.stringify({ time: new Date().toISOString(), level, event, ...fields }));
}

/** Creates a function that logs an unexpected error with its stack trace, which must never appear in a response. */
export function createErrorReporter(log: Log): (error: unknown) => void {
  return (error) => log("error", "fault", { error: error instanceof Error ? error.stack : String(error) });
}
