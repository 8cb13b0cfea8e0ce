import { type Finding, type Path, suggestion, unknownName } from "../load/finding.ts";
import { soundEntries, type Validated } from "../load/validate.ts";
import type { Manifest, Schema } from "../model/manifest.ts";
import { type Choices, enumChoices, referenceTarget, resolve } from "../model/resolve.ts";
import { propertiesOf } from "../model/schema.ts";

export type ManifestFile = Validated<Manifest>;

/** A schema and every schema inside it, each with its path. References are not followed. */
export function* walk(schema: Schema, path: Path = []): Iterable<[Schema, Path]> {
  yield [schema, path];
  for (const [name, child] of propertiesOf(schema)) yield* walk(child, [...path, "properties", name]);
  if (schema.items) yield* walk(schema.items, [...path, "items"]);
}

/** Every schema of the manifest that has the right shape, as written. */
export function* writtenSchemas(file: ManifestFile): Iterable<[Schema, Path]> {
  for (const [type, path] of soundEntries(file, "types")) yield* walk(type, path);
  for (const section of ["tools", "resources", "prompts"] as const) {
    for (const [{ input }, path] of soundEntries(file, section)) if (input) yield* walk(input, [...path, "input"]);
  }
  for (const [{ output }, path] of soundEntries(file, "tools")) yield* walk(output, [...path, "output"]);
}

function declared(file: ManifestFile, section: "enums" | "types"): string[] {
  return Object.keys(file.data[section] ?? {});
}

function earlierEnums(file: ManifestFile, name: string): string[] {
  const names = declared(file, "enums");
  return names.slice(0, names.indexOf(name));
}

/** An enum's values, or undefined when a problem that is reported elsewhere hides them. */
export function usableEnum(file: ManifestFile, name: string): Choices | undefined {
  if (!declared(file, "enums").includes(name) || !file.sound("enums", name)) return undefined;
  const base = file.data.enums[name]?.extends;
  const usable = base === undefined || (earlierEnums(file, name).includes(base) && usableEnum(file, base));
  return usable ? enumChoices(file.data, name) : undefined;
}

function typeAt(file: ManifestFile, reference: string): Schema | undefined {
  const target = referenceTarget(reference);
  const found = target?.section === "types" && declared(file, "types").includes(target.name);
  return found && file.sound("types", target.name) ? file.data.types[target.name] : undefined;
}

function referencesIn(schema: Schema): string[] {
  return [...walk(schema)].flatMap(([{ $ref }]) => $ref ?? []);
}

function resolvable(file: ManifestFile, schema: Schema, trail: readonly string[]): boolean {
  return referencesIn(schema).every((reference) => {
    const target = referenceTarget(reference);
    if (target?.section === "enums") return usableEnum(file, target.name) !== undefined;
    const type = typeAt(file, reference);
    return type !== undefined && !trail.includes(reference) && resolvable(file, type, [...trail, reference]);
  });
}

/** The resolved schema, or undefined when one of its references has a problem that is reported elsewhere. */
export function tryResolve(file: ManifestFile, schema: Schema): Schema | undefined {
  return resolvable(file, schema, []) ? resolve(file.data, schema) : undefined;
}

function leadsTo(file: ManifestFile, reference: string, goal: string, seen = new Set<string>()): boolean {
  if (reference === goal) return true;
  if (seen.has(reference)) return false;
  seen.add(reference);
  return referencesIn(typeAt(file, reference) ?? {}).some((next) => leadsTo(file, next, goal, seen));
}

export function* lintReferences(file: ManifestFile): Iterable<Finding> {
  for (const [{ extends: base }, path] of soundEntries(file, "enums")) {
    yield* unknownName([...path, "extends"], "earlier enum", base, earlierEnums(file, path[1]));
  }
  const known = (["enums", "types"] as const).flatMap((section) =>
    declared(file, section).map((name) => `#/${section}/${name}`),
  );
  for (const [{ $ref }, place] of writtenSchemas(file)) {
    if ($ref === undefined) continue;
    const path = [...place, "$ref"];
    if (!known.includes($ref)) {
      const elsewhere = known.find((reference) => reference.split("/").at(-1) === $ref.split("/").at(-1));
      yield { path, message: `Unknown reference "${$ref}". ${suggestion(elsewhere ?? $ref, known)}` };
    } else if (place[0] === "types" && leadsTo(file, $ref, `#/types/${place[1]}`)) {
      yield {
        path,
        message: `"${$ref}" leads back to ${place[1]}, and schemas are served written out. Break the cycle.`,
      };
    }
  }
}
