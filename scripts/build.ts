import { execFileSync } from "node:child_process";
import { readdir, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { buildViews } from "./build-views.ts";
import { writeLicences } from "./licences.ts";

const ROOT = join(import.meta.dirname, "..");

await buildViews();

const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["#views"],
};

// The library shares its dependencies with its host. The command takes them in, so that it starts sooner.
const builds = await Promise.all([
  build({ ...COMMON, metafile: true, entryPoints: { index: "src/index.ts" }, packages: "external" }),
  build({
    ...COMMON,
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
await writeLicences(Object.keys(builds[1].metafile.inputs));

// Old chunks go after the new ones are written, so that dist/ can be run at any moment.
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
