import { type Finding, type Path, unknownName } from "../load/finding.ts";
import { soundEntries, type Validated } from "../load/validate.ts";
import type { Roster, Vocabulary } from "../model/manifest.ts";
import { type ManifestFile, usableEnum } from "./references.ts";

/** `known` is undefined when a problem in another file hides the names. */
function* unknownKeys(
  path: Path,
  what: string,
  mapping: object | undefined,
  known: string[] | undefined,
): Iterable<Finding> {
  for (const key of Object.keys(mapping ?? {})) if (known) yield* unknownName([...path, key], what, key, known);
}

export function* lintVocabulary(
  file: Validated<Vocabulary>,
  manifest: ManifestFile,
  roster: Validated<Roster>,
): Iterable<Finding> {
  const [topics, categories] = ["Topic", "Category"].map((name) => {
    const choices = usableEnum(manifest, name);
    return choices && Object.keys(choices);
  });
  const publications = roster.sound("publications") ? roster.data.publications.map(({ name }) => name) : undefined;

  for (const [section, what, values] of [
    ["topics", "topic", topics],
    ["categories", "category", categories],
  ] as const) {
    if (!file.sound(section)) continue;
    yield* unknownKeys([section], what, file.data[section], values);
    for (const value of (values ?? []).filter((name) => !Object.hasOwn(file.data[section], name))) {
      yield { path: [section], message: `No story can be given the ${what} "${value}". Add an entry for it here.` };
    }
  }
  for (const [{ company }, path] of file.sound("companies") ? soundEntries(file, "topics") : []) {
    yield* unknownName([...path, "company"], "company", company, Object.keys(file.data.companies));
  }
  for (const [category, path] of soundEntries(file, "categories")) {
    yield* unknownKeys([...path, "topics"], "topic", category.topics, topics);
    yield* unknownKeys([...path, "publishers"], "publication", category.publishers, publications);
  }
  for (const [{ publishers = [] }, path] of soundEntries(file, "companies")) {
    for (const [index, name] of publishers.entries()) {
      if (publications) yield* unknownName([...path, "publishers", index], "publication", name, publications);
    }
  }
}
