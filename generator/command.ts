import { join } from "node:path";

export const PROJECT_ROOT = join(import.meta.dirname, "..");

/** Something that the person running the command has to mend. Its message says what, and how. */
export class Refusal extends Error {}

/** Runs a command's work, and shows a refusal as its message alone. */
export async function runCommand(work: () => Promise<void> | void): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
