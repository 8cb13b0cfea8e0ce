import { Project, type StatementStructures, StructureKind, VariableDeclarationKind } from "ts-morph";

export type Statement = StatementStructures | string;

/** File contents by their path from the project's root. */
export type Files = Record<string, string>;

export const MANIFEST = "spec/mcp.yaml";
const COMMENT_WIDTH = 108;

/** A value as source text. `nameOf` may stand an identifier in for any part of it. */
export function literal(value: unknown, nameOf?: (part: object) => string | undefined): string {
  // Biome warns of a string that looks like a template.
  if (typeof value !== "object" || value === null) return JSON.stringify(value).replaceAll("${", "\\u0024{");
  const inner = (part: unknown): string => (part instanceof Object && nameOf?.(part)) || literal(part, nameOf);
  if (Array.isArray(value)) return `[${value.map(inner).join(", ")}]`;
  const present = Object.entries(value).filter(([, part]) => part !== undefined);
  return `{ ${present.map(([key, part]) => `${literal(key)}: ${inner(part)}`).join(", ")} }`;
}

/** An object literal or type body with one member on each line. */
export function block(members: readonly string[], separator = ","): string {
  return members.length === 0 ? "{}" : `{\n${members.join(`${separator}\n`)}\n}`;
}

/** A doc comment that stays one whatever the text holds. */
export function docComment(text: string | undefined): string {
  if (!text?.trim()) return "";
  const safe = text.trim().replace(/\s+/g, " ").replaceAll("*/", "*\\/").replaceAll("@", "\\@");
  const lines = safe.match(new RegExp(`\\S.{0,${COMMENT_WIDTH}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.length === 1 ? `/** ${safe} */\n` : `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n`;
}

export function constant(
  name: string,
  initializer: string,
  { type, doc, local = false }: { type?: string; doc?: string; local?: boolean } = {},
): Statement {
  return {
    kind: StructureKind.VariableStatement,
    leadingTrivia: `\n${docComment(doc)}`,
    isExported: !local,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer }],
  };
}

export function typeAlias(name: string, type: string, typeParameters: string[] = [], doc?: string): Statement {
  const leadingTrivia = doc && `\n${docComment(doc)}`;
  return { kind: StructureKind.TypeAlias, leadingTrivia, isExported: true, name, typeParameters, type };
}

/** Imports the names, or nothing when there are none. */
export function importing(names: readonly string[], moduleSpecifier: string, isTypeOnly = false): Statement[] {
  const namedImports = [...new Set(names)];
  return names.length > 0 ? [{ kind: StructureKind.ImportDeclaration, isTypeOnly, namedImports, moduleSpecifier }] : [];
}

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

export function sourceText(statements: readonly Statement[]): string {
  return project.createSourceFile("module.ts", { statements: [...statements] }, { overwrite: true }).getFullText();
}

export function generatedModule(source: string, statements: readonly Statement[]): string {
  return `// Generated from ${source} by \`npm run generate\`. Do not edit.\n\n${sourceText(statements)}`;
}
