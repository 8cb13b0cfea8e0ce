import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PROJECT_ROOT } from "../command.ts";
import type { Files } from "./typescript.ts";

const BIOME = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");

/** `check` also sorts imports. The linter stays off, so that no fix of its own can change what the code means. */
const ARGUMENTS = ["check", "--write", "--linter-enabled=false", "--vcs-enabled=false"];

/** Formats the TypeScript among the files as `npm run lint` wants it: in a scratch folder, to start Biome only once. */
export function formatted(files: Files): Files {
  const modules = Object.entries(files).filter(([path]) => path.endsWith(".ts"));
  if (modules.length === 0) return files;
  const folder = mkdtempSync(join(tmpdir(), "chatbotnews-format-"));
  const scratch = (index: number): string => join(folder, `${index}.ts`);
  try {
    copyFileSync(join(PROJECT_ROOT, "biome.json"), join(folder, "biome.json"));
    for (const [index, [, source]] of modules.entries()) writeFileSync(scratch(index), source);
    execFileSync(process.execPath, [BIOME, ...ARGUMENTS], { cwd: folder, stdio: "pipe" });
    const results = modules.map(([path], index) => [path, readFileSync(scratch(index), "utf8")]);
    return { ...files, ...Object.fromEntries(results) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
