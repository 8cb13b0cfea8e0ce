import { execFile } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { parse, stringify } from "yaml";
import { PROJECT_ROOT } from "../../generator/command.ts";

const folders = [];
afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** A temporary folder holding copies of these parts of the project. */
export function temporaryProject(...parts) {
  const root = mkdtempSync(join(tmpdir(), "chatbotnews-generator-"));
  folders.push(root);
  for (const part of parts) cpSync(join(PROJECT_ROOT, part), join(root, part), { recursive: true });
  symlinkSync(join(PROJECT_ROOT, "node_modules"), join(root, "node_modules"), "junction");
  const read = (path) => readFileSync(join(root, path), "utf8");
  const write = (path, content) => writeFileSync(join(root, path), content);
  return {
    root,
    read,
    write,
    edit(path, change) {
      const data = parse(read(path));
      change(data);
      write(path, stringify(data));
    },
    run: (...args) => runIn(root, process.execPath, args),
    typecheck: () => runIn(root, process.execPath, ["node_modules/typescript/bin/tsc", "--pretty", "false"]),
  };
}

export function runIn(cwd, command, args) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    );
  });
}

const real = parse(readFileSync(join(PROJECT_ROOT, "spec/mcp.yaml"), "utf8"));

export function object(properties, required = []) {
  return { type: "object", required, properties };
}

/** A manifest with one of everything, so that tests of the rules do not depend on today's tools. */
export function smallManifest() {
  const entry = (name) => ({ name, title: "A title", description: "A description." });
  const { Category, Topic, FeedType } = real.enums;
  return structuredClone({
    ...real,
    server: { ...real.server, version: "1.2.3" },
    enums: { Category, Topic, FeedType, Colour: { values: { red: { label: "Red" }, blue: { label: "Blue" } } } },
    types: { Size: { type: "integer", minimum: 1, maximum: 9 } },
    tools: [
      {
        ...entry("paint"),
        input: object(
          { wall: { type: "string" }, colour: { $ref: "#/enums/Colour" }, size: { $ref: "#/types/Size", default: 2 } },
          ["wall"],
        ),
        output: object({ done: { type: "boolean" }, colour: { $ref: "#/enums/Colour" } }, ["done"]),
      },
    ],
    resources: [
      {
        ...entry("wall"),
        uri: "wire://wall/{id}",
        mime_type: "text/plain",
        input: object({ id: { type: "string" } }, ["id"]),
      },
    ],
    prompts: [{ ...entry("advice"), input: object({ room: { type: "string" } }) }],
    listing: {
      ...real.listing,
      positive_prompts: real.listing.positive_prompts.map((prompt) => ({ ...prompt, tool: "paint" })),
    },
  });
}

/** The small manifest with values set at dotted paths. Undefined removes one. */
export function changed(changes, data = smallManifest()) {
  for (const [path, value] of Object.entries(changes)) {
    const steps = path.split(".");
    const last = steps.pop();
    const parent = steps.reduce((part, step) => part[step], data);
    if (value !== undefined) parent[last] = structuredClone(value);
    else if (Array.isArray(parent)) parent.splice(Number(last), 1);
    else delete parent[last];
  }
  return data;
}
