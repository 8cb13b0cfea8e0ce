// Lints the manifest's names: duplicates, reserved identifiers, and ambiguous enum values.

import { runInNewContext, Script } from "node:vm";
import { type Diagnostic, findDuplicates, type Path } from "../load/diagnostic.ts";
import { getValidEntries } from "../load/validate.ts";
import { createIdentifiers, NO_INPUT, toCamelCase } from "../model/identifiers.ts";
import { type ManifestFile, tryGetEnumChoices } from "./references.ts";

/** An identifier, URI or path that has to be unique, and the entry that declares it. */
interface Declaration {
  key: string;
  owner: string;
  path: Path;
}

const GLOBAL_NAMES: string[] = runInNewContext("Object.getOwnPropertyNames(globalThis)");

function isReserved(identifier: string): boolean {
  if (GLOBAL_NAMES.includes(identifier) || identifier in Object.prototype) return true;
  try {
    new Script(`"use strict"; async () => { const ${identifier} = 0; }`);
    return identifier === NO_INPUT || identifier === "handlers";
  } catch {
    return true;
  }
}

function* listIdentifiers(file: ManifestFile): Iterable<Declaration> {
  for (const section of ["enums", "types"] as const) {
    for (const [, path] of getValidEntries(file, section)) {
      yield { key: path[1], owner: `${section.slice(0, -1)} "${path[1]}"`, path };
    }
  }
  for (const kind of ["tool", "resource", "prompt"] as const) {
    for (const [{ name }, path] of getValidEntries(file, `${kind}s`)) {
      const { handler, input, output } = createIdentifiers(kind, name);
      for (const key of kind === "prompt" ? [handler, input] : [handler, input, output]) {
        yield { key, owner: `${kind} "${name}"`, path: [...path, "name"] };
      }
    }
  }
  for (const section of ["endpoints", "views"] as const) {
    for (const [{ name }, path] of getValidEntries(file, section)) {
      yield {
        key: `${section}.${toCamelCase(name)}`,
        owner: `${section.slice(0, -1)} "${name}"`,
        path: [...path, "name"],
      };
    }
  }
}

function* lintIdentifiers(file: ManifestFile): Iterable<Diagnostic> {
  const declarations = [...listIdentifiers(file)];
  const diagnostics = new Map<string, Diagnostic>();
  const report = (path: Path, message: string): void => {
    if (!diagnostics.has(path.join())) diagnostics.set(path.join(), { path, message });
  };
  for (const [{ key, owner, path }, first] of findDuplicates(declarations, (declaration) => declaration.key)) {
    const clash = owner === first.owner ? "is declared twice" : `and the ${first.owner} both become ${key} in code`;
    report(path, `The ${owner} ${clash}. Rename one.`);
  }
  for (const { key, owner, path } of declarations) {
    if (!key.includes(".") && isReserved(key)) {
      report(path, `The ${owner} becomes ${key} in code, which is reserved. Rename it.`);
    }
  }
  yield* diagnostics.values();
}

function* listUrisAndPaths(file: ManifestFile): Iterable<Declaration> {
  for (const section of ["resources", "views"] as const) {
    for (const [{ name, uri }, path] of getValidEntries(file, section)) {
      yield { key: uri.replace(/\{[^}]*\}/g, "{}"), owner: name, path: [...path, "uri"] };
    }
  }
  for (const [endpoint, path] of getValidEntries(file, "endpoints")) {
    yield { key: endpoint.path, owner: endpoint.name, path: [...path, "path"] };
  }
}

/** The server matches input regardless of case and punctuation, so names that differ only in those collide. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function* lintEnumValues(file: ManifestFile): Iterable<Diagnostic> {
  for (const [{ values, extends: base }, path] of getValidEntries(file, "enums")) {
    const inherited = Object.entries(tryGetEnumChoices(file, base ?? "") ?? {});
    const declarations = [...inherited, ...Object.entries(values)].flatMap(([value, { label, aliases = [] }], index) =>
      [value, label, ...aliases].map((word) => ({ word, value, index })),
    );
    for (const [{ word, value, index }, first] of findDuplicates(declarations, ({ word }) => normalizeName(word))) {
      if (index === first.index || index < inherited.length) continue;
      const message = `"${word}" is already a name of the value "${first.value}". Remove or rename one.`;
      yield { path: [...path, "values", value], message };
    }
  }
}

export function* lintNames(file: ManifestFile): Iterable<Diagnostic> {
  yield* lintIdentifiers(file);
  yield* lintEnumValues(file);
  for (const [{ path }, first] of findDuplicates(listUrisAndPaths(file), (declaration) => declaration.key)) {
    yield { path, message: `"${first.owner}" already has this ${path.at(-1)}. Change one.` };
  }
}
