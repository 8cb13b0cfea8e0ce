// What the generator's commands share: the project root and error reporting.

import { join } from "node:path";

export const PROJECT_ROOT = join(import.meta.dirname, "..");

/** An error that the person running the command can fix. Its message gives the cause and the fix. */
export class UserError extends Error {}

/** Runs a command. A `UserError` is printed without a stack trace, and sets the exit code. */
export async function runCommand(action: () => Promise<void> | void): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
