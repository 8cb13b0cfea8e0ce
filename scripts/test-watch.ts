// What `npm run test:watch` adds to Vitest, which only follows imports and knows nothing of dist/.

import { spawnSync } from "node:child_process";
import { globSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vitest/config";
import type { TestProject } from "vitest/node";

const ROOT = join(import.meta.dirname, "..");
const SERVER_SOURCES = ["src/**/*.*", "generated/*.ts"];

/** Modules, and the files that they bundle, read or run in a child process without importing them. */
const RUNTIME_DEPENDENCIES: Readonly<Record<string, readonly string[]>> = {
  "scripts/support/server-process.ts": [...SERVER_SOURCES, "scripts/build*.ts"],
  "scripts/support/workerd.ts": [...SERVER_SOURCES, "wrangler.jsonc"],
  "scripts/build/build-views.ts": ["src/view/**/*.*", "generated/*.ts", "scripts/preview/host/*.*"],
  "test/scripts/dev.test.ts": ["scripts/dev.ts", "scripts/build*.ts"],
  "test/generator/**/*.ts": ["generator/**/*.ts", "spec/*.*"],
  "test/property/*.ts": ["spec/*.*"],
};

function findFiles(patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    const paths = globSync(pattern, { cwd: ROOT });
    if (paths.length === 0) throw new Error(`No file matches ${pattern}. Update it in scripts/test-watch.ts.`);
    return paths.map((path) => join(ROOT, path));
  });
}

/** A Vite plugin that adds those dependencies to the module graph, so that a change to one reruns the right tests. */
export function watchRuntimeDependencies(): Plugin {
  const dependencies = new Map<string, readonly string[]>();
  return {
    name: "watch-runtime-dependencies",
    // Otherwise each rebuild would trigger another rerun.
    config: () => ({ server: { watch: { ignored: ["**/dist/**"] } } }),
    configureVitest({ vitest }): void {
      if (!vitest.config.watch) return;
      for (const [modules, patterns] of Object.entries(RUNTIME_DEPENDENCIES)) {
        for (const path of findFiles([modules])) dependencies.set(path, patterns);
      }
    },
    transform(_code, id): void {
      for (const path of findFiles(dependencies.get(join(id)) ?? [])) this.addWatchFile(path);
    },
  };
}

/** Vitest's global setup: rebuilds dist/ before each rerun. */
export function setup(project: TestProject): void {
  project.onTestsRerun(() => {
    const { status } = spawnSync(process.execPath, ["scripts/build.ts"], { cwd: ROOT, stdio: "inherit" });
    if (status === 0) return;
    // Throwing would end the watch, and tests must not pass against the previous build.
    for (const file of ["dist/cli.js", "dist/views.js"]) rmSync(join(ROOT, file), { force: true });
  });
}
