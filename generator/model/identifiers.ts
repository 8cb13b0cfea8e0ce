// Derives the identifiers and file names of generated code from the manifest's names.

export type EntryKind = "tool" | "resource" | "prompt";

/** `get_story` and `get-story` become `getStory`. */
export function toCamelCase(name: string): string {
  return name.replace(/[-_](.)/g, (_match, letter: string) => letter.toUpperCase());
}

function toPascalCase(name: string): string {
  return toCamelCase(name).replace(/^./, (letter) => letter.toUpperCase());
}

export interface Identifiers {
  /** Its property in `Handlers` and in the catalogue. */
  key: string;
  input: string;
  output: string;
  handlerType: string;
  handler: string;
  /** Relative to src/handlers/. */
  file: string;
}

/** The names that generated code uses for one tool, resource or prompt. */
export function createIdentifiers(kind: EntryKind, name: string): Identifiers {
  const suffix = kind === "tool" ? "" : toPascalCase(kind);
  return {
    key: toCamelCase(name),
    input: `${toPascalCase(name)}${suffix}Input`,
    output: `${toPascalCase(name)}${suffix}Output`,
    handlerType: `${toPascalCase(name)}${toPascalCase(kind)}`,
    handler: `${toCamelCase(name)}${suffix}`,
    file: `${kind}s/${name.replaceAll("_", "-")}.ts`,
  };
}

/** The name of the input schema of a resource or prompt that takes no arguments. */
export const NO_INPUT = "NoInput";
