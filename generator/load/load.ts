import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../command.ts";
import { lintManifest } from "../lint/manifest.ts";
import { lintRoster } from "../lint/roster.ts";
import { lintVocabulary } from "../lint/vocabulary.ts";
import type { Manifest, Roster, Vocabulary } from "../model/manifest.ts";
import { buildModel, type Model } from "../model/model.ts";
import type { Finding } from "./finding.ts";
import { type Validated, validate } from "./validate.ts";
import { type Problem, readYamlFile } from "./yaml-file.ts";

interface SpecFile<Data> extends Validated<Data> {
  /** The file's own problems and those of the lints, in the order of its lines. */
  problems(linted: Iterable<Finding>): Problem[];
}

function open<Data>(root: string, name: string): SpecFile<Data> {
  const file = readYamlFile(root, `spec/${name}.yaml`);
  const schema = JSON.parse(readFileSync(join(root, `spec/${name}.schema.json`), "utf8"));
  const { data, sound, findings } = validate<Data>(schema, file.data);
  const problems = (linted: Iterable<Finding>): Problem[] =>
    [...file.problems, ...[...findings, ...linted].map(file.place)].sort(
      (one, other) => one.line - other.line || one.column - other.column,
    );
  return { data, sound, problems };
}

/** Reads spec/ into a model, or refuses with every problem that it has. */
export function loadModel(root: string): Model {
  const manifest = open<Manifest>(root, "mcp");
  const roster = open<Roster>(root, "roster");
  const vocabulary = open<Vocabulary>(root, "vocabulary");
  const problems = [
    ...manifest.problems(lintManifest(manifest)),
    ...roster.problems(lintRoster(roster, manifest)),
    ...vocabulary.problems(lintVocabulary(vocabulary, manifest, roster)),
  ];
  const lines = new Set(problems.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`));
  if (lines.size > 0) {
    const count = `${lines.size} ${lines.size === 1 ? "problem" : "problems"}`;
    throw new Refusal(`${[...lines].join("\n")}\n\n${count} in spec/. Nothing was written.`);
  }
  return buildModel({ manifest: manifest.data, roster: roster.data, vocabulary: vocabulary.data });
}
