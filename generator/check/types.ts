// Type-checks src/, so that a handler which no longer fits its generated type fails the check.

import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { getHandlerStatus } from "../handler-status.ts";
import { getHandlerPath, listEntries, type Model } from "../model/model.ts";
import type { CheckResult } from "./report.ts";

const TSC = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
const MAX_ERRORS = 20;
const MAX_ERROR_CHARS = 300;

/** Resolves to tsc's output when it fails. */
function runTsc(root: string): Promise<string | undefined> {
  const args = [TSC, "--pretty", "false", "--singleThreaded", "--project", "generator/check/tsconfig.server.json"];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: root, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve(error ? (stdout + stderr).trim() || error.message : undefined),
    );
  });
}

/** tsc explains an error in indented lines, of which the last is the cause. */
function shortenError(error: string): string {
  const [first = "", ...reasons] = error.split(/\r?\n/);
  return [first.replace(/\((\d+),(\d+)\): error TS\d+:/, ":$1:$2:"), ...reasons.slice(-1)]
    .map((line) => (line.length > MAX_ERROR_CHARS ? `${line.slice(0, MAX_ERROR_CHARS).trim()}…` : line.trim()))
    .join("\n      ");
}

export async function checkTypes(root: string, model: Model): Promise<CheckResult> {
  const errors = (await runTsc(root))?.split(/\r?\n(?=\S)/) ?? [];
  const { orphans } = getHandlerStatus(root, model);
  // An orphan has a failure of its own, with the right fix.
  const relevant = errors.filter((error) => !orphans.some((path) => error.startsWith(`${path}(`)));
  const getPath = (error: string): string => /^(\S+)\(\d+,/.exec(error)?.[1] ?? "The project";
  const shown = relevant.slice(0, MAX_ERRORS);
  const failures = [...new Set(shown.map(getPath))].map((path) => {
    const own = shown.filter((error) => getPath(error) === path);
    const entry = listEntries(model).find((candidate) => getHandlerPath(candidate) === path);
    const problem = entry ? `(the ${entry.kind} ${entry.name}) no longer fits the generated types` : "does not compile";
    return [`${path} ${problem}. Change it to match spec/mcp.yaml:`, ...own.map(shortenError)].join("\n    ");
  });
  if (relevant.length > MAX_ERRORS)
    failures.push(`… and ${relevant.length - MAX_ERRORS} more errors. Run: npm run typecheck`);
  return { title: "The code compiles against the generated types.", failures, notes: [] };
}
