import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

let root: string | undefined;

/** Creates an empty temporary folder that is removed when the process exits. */
export function createTempDir(): string {
  if (!root) {
    const created = mkdtempSync(join(tmpdir(), "chatbotnews-"));
    process.once("exit", () => rmSync(created, { recursive: true, force: true, maxRetries: 3 }));
    root = created;
  }
  return mkdtempSync(join(root, "dir-"));
}
