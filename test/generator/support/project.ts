import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { parse, stringify } from "yaml";
import { PROJECT_ROOT } from "../../../generator/command.ts";

/** A temporary folder with copies of these paths of the project. Call it outside a test, as it adds an `afterAll`. */
export function temporaryProject(...parts) {
  const root = mkdtempSync(join(tmpdir(), "chatbotnews-generator-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  for (const part of parts) cpSync(join(PROJECT_ROOT, part), join(root, part), { recursive: true });
  symlinkSync(join(PROJECT_ROOT, "node_modules"), join(root, "node_modules"), "junction");
  const read = (path) => readFileSync(join(root, path), "utf8");
  const write = (path, content) => writeFileSync(join(root, path), content);
  // The Node processes that run in this folder share V8's compiled code.
  const env = { ...process.env, NODE_COMPILE_CACHE: join(root, ".compile-cache") };
  const run = (...args) =>
    new Promise((resolve) => {
      execFile(process.execPath, args, { cwd: root, env }, (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, output: stdout + stderr }),
      );
    });
  return {
    root,
    env,
    run,
    read,
    write,
    edit(path, change) {
      const data = parse(read(path));
      change(data);
      write(path, stringify(data));
    },
    /** Compiles these folders, and what they import, with the project's settings. */
    typecheck(...include) {
      write("tsconfig.test.json", JSON.stringify({ extends: "./tsconfig.json", include }));
      const flags = ["--project", "tsconfig.test.json", "--pretty", "false", "--incremental", "--singleThreaded"];
      return run("node_modules/typescript/bin/tsc", ...flags);
    },
  };
}
