// Lints spec/vocabulary.yaml: the topics, categories, companies and publications that it names have to exist.

import type { Roster } from "../../generated/spec-types/roster.ts";
import type { Vocabulary } from "../../generated/spec-types/vocabulary.ts";
import { checkKnownName, type Diagnostic, type Path } from "../load/diagnostic.ts";
import { getValidEntries, type Validated } from "../load/validate.ts";
import { type ManifestFile, tryGetEnumChoices } from "./references.ts";

/** `known` is undefined when the file that declares the names has an error. */
function* checkKnownKeys(
  path: Path,
  label: string,
  mapping: object | undefined,
  known: string[] | undefined,
): Iterable<Diagnostic> {
  for (const key of Object.keys(mapping ?? {})) if (known) yield* checkKnownName([...path, key], label, key, known);
}

export function* lintVocabulary(
  file: Validated<Vocabulary>,
  manifest: ManifestFile,
  roster: Validated<Roster>,
): Iterable<Diagnostic> {
  const [topics, categories] = ["Topic", "Category"].map((name) => {
    const choices = tryGetEnumChoices(manifest, name);
    return choices && Object.keys(choices);
  });
  const publications = roster.isValid("publications") ? roster.data.publications.map(({ name }) => name) : undefined;

  for (const [section, label, values] of [
    ["topics", "topic", topics],
    ["categories", "category", categories],
  ] as const) {
    if (!file.isValid(section)) continue;
    yield* checkKnownKeys([section], label, file.data[section], values);
    for (const value of (values ?? []).filter((name) => !Object.hasOwn(file.data[section], name))) {
      yield { path: [section], message: `No story can be given the ${label} "${value}". Add an entry for it here.` };
    }
  }
  for (const [{ company }, path] of file.isValid("companies") ? getValidEntries(file, "topics") : []) {
    yield* checkKnownName([...path, "company"], "company", company, Object.keys(file.data.companies));
  }
  for (const [category, path] of getValidEntries(file, "categories")) {
    yield* checkKnownKeys([...path, "topics"], "topic", category.topics, topics);
    yield* checkKnownKeys([...path, "publishers"], "publication", category.publishers, publications);
  }
  for (const [{ publishers = [] }, path] of getValidEntries(file, "companies")) {
    for (const [index, name] of publishers.entries()) {
      if (publications) yield* checkKnownName([...path, "publishers", index], "publication", name, publications);
    }
  }
}
