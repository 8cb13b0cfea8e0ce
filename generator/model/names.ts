export type Kind = "tool" | "resource" | "prompt";

export function camelCase(name: string): string {
  return name.replace(/[-_](.)/g, (_match, letter: string) => letter.toUpperCase());
}

function pascalCase(name: string): string {
  return camelCase(name).replace(/^./, (letter) => letter.toUpperCase());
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

/** Everything that generated code calls one tool, resource or prompt. */
export function identifiers(kind: Kind, name: string): Identifiers {
  const suffix = kind === "tool" ? "" : pascalCase(kind);
  return {
    key: camelCase(name),
    input: `${pascalCase(name)}${suffix}Input`,
    output: `${pascalCase(name)}${suffix}Output`,
    handlerType: `${pascalCase(name)}${pascalCase(kind)}`,
    handler: `${camelCase(name)}${suffix}`,
    file: `${kind}s/${name.replaceAll("_", "-")}.ts`,
  };
}

/** The schema of a resource or prompt that takes no arguments. */
export const NO_INPUT = "NoInput";
