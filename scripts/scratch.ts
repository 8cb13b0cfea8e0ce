import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let root: string | undefined;

/** An empty folder that is removed when the process ends. */
export function scratchFolder(): string {
  if (!root) {
    const made = mkdtempSync(join(tmpdir(), "chatbotnews-"));
    process.once("exit", () => rmSync(made, { recursive: true, force: true, maxRetries: 3 }));
    root = made;
  }
  return mkdtempSync(join(root, "part-"));
}
