// Updates the generated parts of hand-written files: the README's tool table and the package version.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { applyEdits, type JSONPath, modify } from "jsonc-parser";
import { UserError } from "../command.ts";
import { getProperties, isRequired } from "../model/json-schema.ts";
import type { Model } from "../model/model.ts";
import { detectLineEnding, readTextFile } from "../text-file.ts";
import type { FileContents } from "./code/typescript.ts";
import { renderCode, renderTable } from "./docs/markdown.ts";

const START_MARKER = "<!-- generated:tools -->";
const END_MARKER = "<!-- /generated:tools -->";

function renderToolTable({ tools, manifest }: Model): string {
  const rows = tools.map(({ name, title, input, path }) => [
    `[${renderCode(name)}](docs/reference.md#${name})`,
    path === manifest.endpoints[0].path ? title : `${title}, at ${renderCode(path)}`,
    getProperties(input)
      .map(([argument]) => (isRequired(input, argument) ? `**${argument}**` : argument))
      .join(", "),
  ]);
  return renderTable(["Tool", "Purpose", "Arguments (required in bold)"], rows);
}

function replaceToolTable(readme: string, model: Model): string {
  const start = readme.indexOf(START_MARKER);
  const end = readme.indexOf(END_MARKER, start);
  if (start < 0 || end < start) {
    throw new UserError(
      `README.md: the markers of the tool table are missing. Add the lines ${START_MARKER} and ${END_MARKER}.`,
    );
  }
  const section = `${START_MARKER}\n${renderToolTable(model)}\n`.replaceAll("\n", detectLineEnding(readme));
  return readme.slice(0, start) + section + readme.slice(end);
}

/** Returns the updated text of each file. Writes nothing. */
export function updateProjectFiles(model: Model, root: string): FileContents {
  const read = (file: string): string => readTextFile(join(root, file), file).text;
  const setVersion = (json: string, path: JSONPath): string =>
    applyEdits(json, modify(json, [...path, "version"], model.manifest.server.version, {}));
  const lockFile = "package-lock.json";
  return {
    "README.md": replaceToolTable(read("README.md"), model),
    "package.json": setVersion(read("package.json"), []),
    ...(existsSync(join(root, lockFile))
      ? { [lockFile]: setVersion(setVersion(read(lockFile), []), ["packages", ""]) }
      : {}),
  };
}
