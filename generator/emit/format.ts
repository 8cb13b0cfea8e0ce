import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { PROJECT_ROOT } from "../command.ts";
import type { Files } from "./typescript.ts";

const BIOME = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");

async function format(path: string, source: string): Promise<string> {
  // `check` also sorts imports. The linter stays off, so that no fix of its own can change what the code means.
  const options = ["--write", "--linter-enabled=false", "--vcs-enabled=false", `--stdin-file-path=${path}`];
  const running = promisify(execFile)(process.execPath, [BIOME, "check", ...options], {
    cwd: PROJECT_ROOT,
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  running.child.stdin?.end(source);
  return (await running).stdout;
}

/** Formats the TypeScript among the files as `npm run lint` wants it. */
export async function formatted(files: Files): Promise<Files> {
  const entries = Object.entries(files).map(async ([path, text]) => [
    path,
    path.endsWith(".ts") ? await format(path, text) : text,
  ]);
  return Object.fromEntries(await Promise.all(entries));
}
