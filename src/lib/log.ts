/** Takes one entry for the operator. Fields may hold outside text, so a log must escape them. */
export type Log = (level: "info" | "warn" | "error", event: string, fields?: Readonly<Record<string, unknown>>) => void;

/** A log that hands `write` one line of JSON for each entry. */
export function createJsonLog(write: (line: string) => void): Log {
  return (level, event, fields) => write(JSON.stringify({ time: new Date().toISOString(), level, event, ...fields }));
}

/** Logs a fault of ours with its stack, which no reply may show. */
export function createErrorReporter(log: Log): (error: unknown) => void {
  return (error) => log("error", "fault", { error: error instanceof Error ? error.stack : String(error) });
}
