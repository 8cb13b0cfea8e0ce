// `npm run build`: bundles the views, the library and the CLI into dist/. With --types, also emits type declarations.

import { execFileSync } from "node:child_process";
import { readdir, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { buildIndexVersion } from "./build-index-version.ts";
import { buildViews } from "./build-views.ts";
import { writeLicenses } from "./licenses.ts";

const ROOT = join(import.meta.dirname, "..");

await Promise.all([buildViews(), buildIndexVersion()]);

const SHARED_OPTIONS: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["#views", "#index-version", "libsql"],
};

// The library imports its dependencies from node_modules. The CLI bundles them, so that it starts faster.
const builds = await Promise.all([
  build({ ...SHARED_OPTIONS, metafile: true, entryPoints: { index: "src/index.ts" }, packages: "external" }),
  build({
    ...SHARED_OPTIONS,
    metafile: true,
    entryPoints: { cli: "src/runtime/node/cli.ts" },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  }),
]);
await writeLicenses(Object.keys(builds[1].metafile.inputs));

// Stale chunks are deleted only after the new ones are written, so that dist/ can be run at any moment.
const written = new Set(builds.flatMap(({ metafile }) => Object.keys(metafile.outputs)).map((path) => basename(path)));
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
