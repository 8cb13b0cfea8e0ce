import { runInNewContext, Script } from "node:vm";
import { type Finding, type Path, repeats } from "../load/finding.ts";
import { soundEntries } from "../load/validate.ts";
import { camelCase, identifiers, NO_INPUT } from "../model/names.ts";
import { type ManifestFile, usableEnum } from "./references.ts";

/** One name or address that an entry takes for itself. */
interface Claim {
  taken: string;
  owner: string;
  path: Path;
}

const BUILT_IN: string[] = runInNewContext("Object.getOwnPropertyNames(globalThis)");

function isReserved(identifier: string): boolean {
  if (BUILT_IN.includes(identifier) || identifier in Object.prototype) return true;
  try {
    new Script(`"use strict"; async () => { const ${identifier} = 0; }`);
    return identifier === NO_INPUT || identifier === "handlers";
  } catch {
    return true;
  }
}

function* identifierClaims(file: ManifestFile): Iterable<Claim> {
  for (const section of ["enums", "types"] as const) {
    for (const [, path] of soundEntries(file, section)) {
      yield { taken: path[1], owner: `${section.slice(0, -1)} "${path[1]}"`, path };
    }
  }
  for (const kind of ["tool", "resource", "prompt"] as const) {
    for (const [{ name }, path] of soundEntries(file, `${kind}s`)) {
      const { handler, input, output } = identifiers(kind, name);
      for (const taken of kind === "tool" ? [handler, input, output] : [handler, input]) {
        yield { taken, owner: `${kind} "${name}"`, path: [...path, "name"] };
      }
    }
  }
  for (const section of ["endpoints", "views"] as const) {
    for (const [{ name }, path] of soundEntries(file, section)) {
      yield {
        taken: `${section}.${camelCase(name)}`,
        owner: `${section.slice(0, -1)} "${name}"`,
        path: [...path, "name"],
      };
    }
  }
}

function* identifierFindings(file: ManifestFile): Iterable<Finding> {
  const claims = [...identifierClaims(file)];
  const findings = new Map<string, Finding>();
  const report = (path: Path, message: string): void => {
    if (!findings.has(path.join())) findings.set(path.join(), { path, message });
  };
  for (const [{ taken, owner, path }, first] of repeats(claims, (claim) => claim.taken)) {
    const clash = owner === first.owner ? "is declared twice" : `and the ${first.owner} both become ${taken} in code`;
    report(path, `The ${owner} ${clash}. Rename one.`);
  }
  for (const { taken, owner, path } of claims) {
    if (!taken.includes(".") && isReserved(taken)) {
      report(path, `The ${owner} becomes ${taken} in code, which is reserved. Rename it.`);
    }
  }
  yield* findings.values();
}

function* addressClaims(file: ManifestFile): Iterable<Claim> {
  for (const section of ["resources", "views"] as const) {
    for (const [{ name, uri }, path] of soundEntries(file, section)) {
      yield { taken: uri.replace(/\{[^}]*\}/g, "{}"), owner: name, path: [...path, "uri"] };
    }
  }
  for (const [endpoint, path] of soundEntries(file, "endpoints")) {
    yield { taken: endpoint.path, owner: endpoint.name, path: [...path, "path"] };
  }
}

/** Input is matched whatever its case and spacing, so names that differ only in those are the same. */
export function spelling(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function* enumFindings(file: ManifestFile): Iterable<Finding> {
  for (const [{ values, extends: base }, path] of soundEntries(file, "enums")) {
    const inherited = Object.entries(usableEnum(file, base ?? "") ?? {});
    const claims = [...inherited, ...Object.entries(values)].flatMap(([value, { label, aliases = [] }], index) =>
      [value, label, ...aliases].map((word) => ({ word, value, index })),
    );
    for (const [{ word, value, index }, first] of repeats(claims, (claim) => spelling(claim.word))) {
      if (index === first.index || index < inherited.length) continue;
      const message = `"${word}" already stands for the value "${first.value}". Remove or rename one.`;
      yield { path: [...path, "values", value], message };
    }
  }
}

export function* lintNames(file: ManifestFile): Iterable<Finding> {
  yield* identifierFindings(file);
  yield* enumFindings(file);
  for (const [{ path }, first] of repeats(addressClaims(file), (claim) => claim.taken)) {
    yield { path, message: `"${first.owner}" has this address already. Change one.` };
  }
}
