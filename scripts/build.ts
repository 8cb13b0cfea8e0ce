import { execFileSync } from "node:child_process";
import { readdir, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { buildViews } from "./build-views.ts";

const ROOT = join(import.meta.dirname, "..");

await buildViews();

const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: { cli: "src/node/cli.ts", index: "src/index.ts" },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  external: ["#views"],
  metafile: true,
});

// Old chunks go after the new ones are written, so that dist/ can be run at any moment.
const written = new Set(Object.keys(metafile.outputs).map((path) => basename(path)));
for (const name of await readdir(join(ROOT, "dist/chunks"))) {
  if (!written.has(name)) await rm(join(ROOT, "dist/chunks", name), { force: true });
}

if (process.argv.includes("--types")) {
  execFileSync("tsc", ["-p", "tsconfig.package.json"], {
    cwd: ROOT,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
}
