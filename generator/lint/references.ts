// Lints `$ref` and `extends` for unknown names and cycles, and lets the other lints resolve schemas safely.

import type { Manifest } from "../../generated/spec-types/manifest.ts";
import { checkKnownName, type Diagnostic, type Path, suggestName } from "../load/diagnostic.ts";
import { getValidEntries, type Validated } from "../load/validate.ts";
import type { Schema } from "../model/json-schema.ts";
import { getProperties } from "../model/json-schema.ts";
import { type Choices, getEnumChoices, parseRef, resolveSchema } from "../model/resolve-refs.ts";

export type ManifestFile = Validated<Manifest>;

/** Yields a schema and every schema nested in it, each with its path. References are not followed. */
export function* walkSchema(schema: Schema, path: Path = []): Iterable<[Schema, Path]> {
  yield [schema, path];
  for (const [name, child] of getProperties(schema)) yield* walkSchema(child, [...path, "properties", name]);
  if (schema.items) yield* walkSchema(schema.items, [...path, "items"]);
}

/** Yields every schema of the manifest's valid entries, unresolved. */
export function* walkManifestSchemas(file: ManifestFile): Iterable<[Schema, Path]> {
  for (const [type, path] of getValidEntries(file, "types")) yield* walkSchema(type, path);
  for (const section of ["tools", "resources", "prompts"] as const) {
    for (const [{ input }, path] of getValidEntries(file, section))
      if (input) yield* walkSchema(input, [...path, "input"]);
  }
  for (const section of ["tools", "resources"] as const) {
    for (const [{ output }, path] of getValidEntries(file, section))
      if (output) yield* walkSchema(output, [...path, "output"]);
  }
}

function listDeclaredNames(file: ManifestFile, section: "enums" | "types"): string[] {
  return Object.keys(file.data[section] ?? {});
}

function listEarlierEnums(file: ManifestFile, name: string): string[] {
  const names = listDeclaredNames(file, "enums");
  return names.slice(0, names.indexOf(name));
}

/** An enum's values, or undefined when the enum has an error, which is reported elsewhere. */
export function tryGetEnumChoices(file: ManifestFile, name: string): Choices | undefined {
  if (!listDeclaredNames(file, "enums").includes(name) || !file.isValid("enums", name)) return undefined;
  const base = file.data.enums[name]?.extends;
  const isResolvable =
    base === undefined || (listEarlierEnums(file, name).includes(base) && tryGetEnumChoices(file, base));
  return isResolvable ? getEnumChoices(file.data, name) : undefined;
}

function findType(file: ManifestFile, ref: string): Schema | undefined {
  const target = parseRef(ref);
  const found = target?.section === "types" && listDeclaredNames(file, "types").includes(target.name);
  return found && file.isValid("types", target.name) ? file.data.types[target.name] : undefined;
}

function collectRefs(schema: Schema): string[] {
  return [...walkSchema(schema)].flatMap(([{ $ref }]) => $ref ?? []);
}

function canResolve(file: ManifestFile, schema: Schema, ancestors: readonly string[]): boolean {
  return collectRefs(schema).every((ref) => {
    const target = parseRef(ref);
    if (target?.section === "enums") return tryGetEnumChoices(file, target.name) !== undefined;
    const type = findType(file, ref);
    return type !== undefined && !ancestors.includes(ref) && canResolve(file, type, [...ancestors, ref]);
  });
}

/** The resolved schema, or undefined when one of its references has an error, which is reported elsewhere. */
export function tryResolve(file: ManifestFile, schema: Schema): Schema | undefined {
  return canResolve(file, schema, []) ? resolveSchema(file.data, schema) : undefined;
}

function canReach(file: ManifestFile, ref: string, targetRef: string, seen = new Set<string>()): boolean {
  if (ref === targetRef) return true;
  if (seen.has(ref)) return false;
  seen.add(ref);
  return collectRefs(findType(file, ref) ?? {}).some((next) => canReach(file, next, targetRef, seen));
}

export function* lintReferences(file: ManifestFile): Iterable<Diagnostic> {
  for (const [{ extends: base }, path] of getValidEntries(file, "enums")) {
    yield* checkKnownName([...path, "extends"], "earlier enum", base, listEarlierEnums(file, path[1]));
  }
  const known = (["enums", "types"] as const).flatMap((section) =>
    listDeclaredNames(file, section).map((name) => `#/${section}/${name}`),
  );
  for (const [{ $ref }, schemaPath] of walkManifestSchemas(file)) {
    if ($ref === undefined) continue;
    const path = [...schemaPath, "$ref"];
    if (!known.includes($ref)) {
      const sameName = known.find((ref) => ref.split("/").at(-1) === $ref.split("/").at(-1));
      yield { path, message: `Unknown reference "${$ref}". ${suggestName(sameName ?? $ref, known)}` };
    } else if (schemaPath[0] === "types" && canReach(file, $ref, `#/types/${schemaPath[1]}`)) {
      yield {
        path,
        message: `"${$ref}" leads back to ${schemaPath[1]}, and references are inlined for clients. Break the cycle.`,
      };
    }
  }
}
