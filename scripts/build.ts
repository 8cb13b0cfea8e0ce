// `npm run build`: bundles the views, the library and the CLI into dist/. With --types, also emits type declarations.

import { spawnSync } from "node:child_process";
import { readdir, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { type BuildFailure, type BuildOptions, build, formatMessages, type Message } from "esbuild";
import { buildIndexVersion } from "./build/build-index-version.ts";
import { buildViews } from "./build/build-views.ts";
import { writeLicenses } from "./build/licenses.ts";

const ROOT = join(import.meta.dirname, "..");

const SHARED_OPTIONS: BuildOptions = {
  absWorkingDir: ROOT,
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  // The two bundles share most of their source, and each would print the same messages.
  logLevel: "silent",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: ["#views", "#index-version", "libsql"],
};

async function printMessages(messages: Message[], kind: "error" | "warning"): Promise<void> {
  const formatted = await formatMessages(messages, { kind, color: process.stderr.isTTY });
  process.stderr.write([...new Set(formatted)].join(""));
}

/** Ends the build. A mistake in the source needs no stack trace of the build itself. */
function fail(error: Error): never {
  // esbuild's own errors have been printed, with their lines of source.
  if (!("errors" in error)) console.error(error.message);
  process.exit(1);
}

await Promise.all([buildViews(), buildIndexVersion()]).catch(fail);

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
]).catch(async (error: BuildFailure) => {
  await printMessages(error.errors ?? [], "error");
  return fail(error);
});
await printMessages(
  builds.flatMap(({ warnings }) => warnings),
  "warning",
);
await writeLicenses(Object.keys(builds[1].metafile.inputs));

// Stale chunks are deleted only after the new ones are written, so that dist/ can be run at any moment.
const written = new Set(builds.flatMap(({ metafile }) => Object.keys(metafile.outputs)).map((path) => basename(path)));
for (const name of await readdir(join(ROOT, "dist/chunks"))) {
  if (!written.has(name)) await rm(join(ROOT, "dist/chunks", name), { force: true });
}

if (process.argv.includes("--types")) {
  const { status, error } = spawnSync("tsc", ["-p", "tsconfig.package.json"], {
    cwd: ROOT,
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (error) fail(error);
  process.exitCode = status ?? 1;
}
