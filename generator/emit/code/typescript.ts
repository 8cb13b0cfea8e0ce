// Helpers that print TypeScript source with ts-morph, and escape the manifest's text in it.

import { Project, type StatementStructures, StructureKind, VariableDeclarationKind } from "ts-morph";

export type Statement = StatementStructures | string;

/** The text of each file, by its path relative to the project root. */
export type FileContents = Record<string, string>;

export const MANIFEST_PATH = "spec/mcp.yaml";
const COMMENT_WIDTH = 108;

/** Prints a JSON value as source. Where `findIdentifier` names a nested object, that name is printed instead. */
export function printLiteral(value: unknown, findIdentifier?: (part: object) => string | undefined): string {
  // Biome warns about `${` in an ordinary string.
  if (typeof value !== "object" || value === null) return JSON.stringify(value).replaceAll("${", "\\u0024{");
  const printPart = (part: unknown): string =>
    (part instanceof Object && findIdentifier?.(part)) || printLiteral(part, findIdentifier);
  if (Array.isArray(value)) return `[${value.map(printPart).join(", ")}]`;
  const present = Object.entries(value).filter(([, part]) => part !== undefined);
  return `{ ${present.map(([key, part]) => `${printLiteral(key)}: ${printPart(part)}`).join(", ")} }`;
}

/** Prints an object literal or type body with one member on each line. */
export function printBlock(members: readonly string[], separator = ","): string {
  return members.length === 0 ? "{}" : `{\n${members.join(`${separator}\n`)}\n}`;
}

/** Prints a doc comment, escaped so that the text can neither close it nor add a tag. */
export function printDocComment(text: string | undefined): string {
  if (!text?.trim()) return "";
  const safe = text.trim().replace(/\s+/g, " ").replaceAll("*/", "*\\/").replaceAll("@", "\\@");
  const lines = safe.match(new RegExp(`\\S.{0,${COMMENT_WIDTH}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.length === 1 ? `/** ${safe} */\n` : `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
}

/** A `const` declaration, exported unless it is `local`. */
export function declareConst(
  name: string,
  initializer: string,
  { type, doc, local = false }: { type?: string; doc?: string; local?: boolean } = {},
): Statement {
  return {
    kind: StructureKind.VariableStatement,
    leadingTrivia: `\n${printDocComment(doc)}`,
    isExported: !local,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer }],
  };
}

/** An exported type alias. */
export function declareType(name: string, type: string, typeParameters: string[] = [], doc?: string): Statement {
  const leadingTrivia = doc && `\n${printDocComment(doc)}`;
  return { kind: StructureKind.TypeAlias, leadingTrivia, isExported: true, name, typeParameters, type };
}

/** An import declaration, or no statement when there are no names. */
export function declareImport(names: readonly string[], moduleSpecifier: string, isTypeOnly = false): Statement[] {
  const namedImports = [...new Set(names)];
  return names.length > 0 ? [{ kind: StructureKind.ImportDeclaration, isTypeOnly, namedImports, moduleSpecifier }] : [];
}

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

/** Prints the statements as an unformatted source file. */
export function printModule(statements: readonly Statement[]): string {
  return project.createSourceFile("module.ts", { statements: [...statements] }, { overwrite: true }).getFullText();
}

/** The first line of a module that is generated from the file `source`. */
export function printGeneratedNotice(source: string): string {
  return `// Generated from ${source} by \`npm run generate\`. Do not edit.`;
}

/** Prints a module under the notice that it is generated from the file `source`. */
export function printGeneratedModule(source: string, statements: readonly Statement[]): string {
  return `${printGeneratedNotice(source)}\n\n${printModule(statements)}`;
}
