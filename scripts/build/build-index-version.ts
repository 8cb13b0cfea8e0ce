// Writes dist/index-version.js. The version is a hash of the minified code that fills the index, with the vocabulary,
// models and enums that it imports. So nobody has to remember to raise it, and a comment does not change it.

import { createHash } from "node:crypto";
import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";

const ROOT = join(import.meta.dirname, "../..");

export async function computeIndexVersion(root: string): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["src/ingest/update-step.ts", "src/storage/index/index-reader.ts", "src/ingest/parse/parse-wire.ts"],
    outdir: "unused",
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    // The tools' schemas would otherwise be hashed too.
    external: ["zod", "*/generated/schemas.ts"],
  });
  return outputFiles
    .reduce((hash, { contents }) => hash.update(contents), createHash("sha256"))
    .digest("hex")
    .slice(0, 12);
}

export async function buildIndexVersion(): Promise<void> {
  const path = join(ROOT, "dist/index-version.js");
  await mkdir(join(ROOT, "dist"), { recursive: true });
  await writeFile(`${path}.${process.pid}`, `export const indexVersion = "${await computeIndexVersion(ROOT)}";\n`);
  await rename(`${path}.${process.pid}`, path);
}
