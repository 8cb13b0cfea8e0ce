// Formats generated code as the rest of the project is formatted.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PROJECT_ROOT } from "../../command.ts";
import type { FileContents } from "./typescript.ts";

const BIOME = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");

/** `check` also sorts imports. The linter stays off, so that no autofix can change what the code means. */
const BIOME_ARGS = ["check", "--write", "--linter-enabled=false", "--vcs-enabled=false"];

/** Formats the TypeScript files with Biome. They go through a temporary folder, so that Biome starts only once. */
export function formatFiles(files: FileContents): FileContents {
  const modules = Object.entries(files).filter(([path]) => path.endsWith(".ts"));
  if (modules.length === 0) return files;
  const folder = mkdtempSync(join(tmpdir(), "chatbotnews-format-"));
  const getTempPath = (index: number): string => join(folder, `${index}.ts`);
  try {
    copyFileSync(join(PROJECT_ROOT, "biome.json"), join(folder, "biome.json"));
    for (const [index, [, source]] of modules.entries()) writeFileSync(getTempPath(index), source);
    execFileSync(process.execPath, [BIOME, ...BIOME_ARGS], { cwd: folder, stdio: "pipe" });
    const results = modules.map(([path], index) => [path, readFileSync(getTempPath(index), "utf8")]);
    return { ...files, ...Object.fromEntries(results) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
