// Loads spec/: parses each YAML file, validates it against its JSON Schema, runs the lints, and builds the model.

import { join } from "node:path";
import type { Manifest } from "../../generated/spec-types/manifest.ts";
import type { Roster } from "../../generated/spec-types/roster.ts";
import type { Vocabulary } from "../../generated/spec-types/vocabulary.ts";
import { UserError } from "../command.ts";
import { lintInputs } from "../lint/inputs.ts";
import { lintMetadata } from "../lint/metadata.ts";
import { lintNames } from "../lint/names.ts";
import { lintOfferedValues } from "../lint/offered-values.ts";
import { lintReferences } from "../lint/references.ts";
import { lintRoster } from "../lint/roster.ts";
import { lintSchemas } from "../lint/schemas.ts";
import { lintTools } from "../lint/tools.ts";
import { lintVocabulary } from "../lint/vocabulary.ts";
import { buildModel, type Model } from "../model/model.ts";
import { readTextFile } from "../text-file.ts";
import type { Diagnostic } from "./diagnostic.ts";
import { parseYaml, type YamlFile } from "./parse-yaml.ts";
import { readSpecSchema, type SpecName, type Validated, validate } from "./validate.ts";

/** One file of spec/, parsed and validated. Its `diagnostics` are the syntax and schema errors. */
export type SpecFile<Data> = Validated<Data> & Omit<YamlFile, "data">;

export interface SpecFiles {
  manifest: SpecFile<Manifest>;
  roster: SpecFile<Roster>;
  vocabulary: SpecFile<Vocabulary>;
}

const MANIFEST_LINTS = [lintNames, lintReferences, lintSchemas, lintInputs, lintOfferedValues, lintTools, lintMetadata];

/** Validates a parsed file against its JSON Schema, and adds the errors to its diagnostics. */
export function validateSpecFile<Data>(file: YamlFile, schema: object): SpecFile<Data> {
  const { data, isValid, diagnostics } = validate<Data>(schema, file.data);
  return { ...file, data, isValid, diagnostics: [...file.diagnostics, ...diagnostics.map(file.locate)] };
}

/** Reads, parses and validates `spec/NAME.yaml`. */
export function readSpecFile<Data>(root: string, name: SpecName): SpecFile<Data> {
  const path = `spec/${name}.yaml`;
  return validateSpecFile(parseYaml(path, readTextFile(join(root, path), path)), readSpecSchema(root, name));
}

/** A file's own diagnostics and those of its lints, as `file:line:column: message` in the order of its lines. */
function formatDiagnostics(specFile: SpecFile<unknown>, fromLints: Iterable<Diagnostic>): string[] {
  return [...specFile.diagnostics, ...[...fromLints].map(specFile.locate)]
    .sort((one, other) => one.line - other.line || one.column - other.column)
    .map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`);
}

/** Lints the files and builds their model. Throws a `UserError` that lists every problem in them. */
export function compileSpec({ manifest, roster, vocabulary }: SpecFiles): Model {
  const problems = new Set([
    ...formatDiagnostics(
      manifest,
      MANIFEST_LINTS.flatMap((lint) => [...lint(manifest)]),
    ),
    ...formatDiagnostics(roster, lintRoster(roster, manifest)),
    ...formatDiagnostics(vocabulary, lintVocabulary(vocabulary, manifest, roster)),
  ]);
  if (problems.size > 0) {
    const count = `${problems.size} ${problems.size === 1 ? "problem" : "problems"}`;
    throw new UserError(`${[...problems].join("\n")}\n\n${count} in spec/. Nothing was written.`);
  }
  return buildModel({ manifest: manifest.data, roster: roster.data, vocabulary: vocabulary.data });
}

/** Reads and compiles the spec/ folder of the project at `root`. */
export function loadModel(root: string): Model {
  return compileSpec({
    manifest: readSpecFile(root, "mcp"),
    roster: readSpecFile(root, "roster"),
    vocabulary: readSpecFile(root, "vocabulary"),
  });
}
