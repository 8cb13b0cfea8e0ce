import { existsSync } from "node:fs";
import { join } from "node:path";
import { applyEdits, type JSONPath, modify } from "jsonc-parser";
import { Refusal } from "../command.ts";
import type { Model } from "../model/model.ts";
import { isRequired, propertiesOf } from "../model/schema.ts";
import { lineEndOf, readTextFile } from "../text-file.ts";
import { code, table } from "./markdown.ts";
import type { Files } from "./typescript.ts";

const OPENING = "<!-- generated:tools -->";
const CLOSING = "<!-- /generated:tools -->";

function toolTable({ tools, manifest }: Model): string {
  const rows = tools.map(({ name, title, input, path }) => [
    `[${code(name)}](docs/reference.md#${name})`,
    path === manifest.endpoints[0].path ? title : `${title}, at ${code(path)}`,
    propertiesOf(input)
      .map(([argument]) => (isRequired(input, argument) ? `**${argument}**` : argument))
      .join(", "),
  ]);
  return table(["Tool", "Purpose", "Arguments (required in bold)"], rows);
}

function withToolTable(readme: string, model: Model): string {
  const start = readme.indexOf(OPENING);
  const end = readme.indexOf(CLOSING, start);
  if (start < 0 || end < start) {
    throw new Refusal(`README.md: the tool table has no place. Add the lines ${OPENING} and ${CLOSING}.`);
  }
  const between = `${OPENING}\n${toolTable(model)}\n`.replaceAll("\n", lineEndOf(readme));
  return readme.slice(0, start) + between + readme.slice(end);
}

/** The generator's parts of files that people also write in: the README's tool table and the package's version. */
export function emitSharedFiles(model: Model, root: string): Files {
  const read = (file: string): string => readTextFile(join(root, file), file).text;
  const versioned = (json: string, path: JSONPath): string =>
    applyEdits(json, modify(json, [...path, "version"], model.manifest.server.version, {}));
  const lock = "package-lock.json";
  return {
    "README.md": withToolTable(read("README.md"), model),
    "package.json": versioned(read("package.json"), []),
    ...(existsSync(join(root, lock)) ? { [lock]: versioned(versioned(read(lock), []), ["packages", ""]) } : {}),
  };
}
