// Validates a file of spec/ against its JSON Schema, and rewrites ajv's errors as messages that give the fix.

import { join } from "node:path";
import { Ajv, type ErrorObject } from "ajv";
import { UserError } from "../command.ts";
import { readTextFile } from "../text-file.ts";
import { type Diagnostic, findClosestName, type Path, suggestName } from "./diagnostic.ts";
import { UNSUPPORTED_KEYWORDS } from "./unsupported-keywords.ts";

/** A file of spec/, without its extension. */
export type SpecName = "mcp" | "roster" | "vocabulary";

/** A file's data, which may be partly invalid. The lints read only the parts that `isValid` accepts. */
export interface Validated<Data> {
  data: Data;
  /** Whether everything at this path matches the file's JSON Schema. */
  isValid(...path: Path): boolean;
}

// Each schema validates one file, so optimizing its validator would take longer than running it.
const ajv = new Ajv({ allErrors: true, verbose: true, strictTypes: false, code: { optimize: false } });

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping of keys to values",
};

/** Reads `spec/NAME.schema.json`. */
export function readSpecSchema(root: string, name: SpecName): object {
  const path = `spec/${name}.schema.json`;
  const { text } = readTextFile(join(root, path), path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UserError(`${path}: ${(error as Error).message}.`);
  }
}

function getErrorPath({ instancePath, params, propertyName }: ErrorObject): Path {
  const segments = instancePath.split("/").slice(1);
  const key = params.additionalProperty ?? params.missingProperty ?? propertyName;
  return [
    ...segments.map((segment) => segment.replaceAll("~1", "/").replaceAll("~0", "~")),
    ...(key === undefined ? [] : [key]),
  ];
}

function describeUnknownKey({ params, parentSchema, data }: ErrorObject): string {
  const key: string = params.additionalProperty;
  const known = Object.keys(parentSchema?.properties ?? {});
  const reason = known.includes("$ref") ? UNSUPPORTED_KEYWORDS.get(key) : undefined;
  if (reason) return `"${key}" is not supported: ${reason}`;
  const isSplitAtComma = (data as Record<string, unknown>)[key] === null && !findClosestName(key, known);
  return `Unknown key "${key}". ${isSplitAtComma ? "Inside { }, put text that holds a comma in quotes." : suggestName(key, known)}`;
}

function describeError(error: ErrorObject, path: Path): string {
  const { keyword, params, data, parentSchema } = error;
  const name = path.findLast((segment) => Number.isNaN(Number(segment)));
  const subject = name === undefined ? "The file" : `${name === path.at(-1) ? "" : "This entry of "}"${name}"`;
  const value = JSON.stringify(data);
  switch (keyword) {
    case "additionalProperties":
      return describeUnknownKey(error);
    case "required":
      return `${subject} is missing. Add it.`;
    case "type": {
      const needsQuotes = params.type === "string" && typeof data !== "object";
      return `${subject} must be ${TYPE_NAMES[params.type]}. ${needsQuotes ? `Put ${value} in quotes.` : "Change it to that."}`;
    }
    case "enum":
      return `${subject} cannot be ${value}. ${suggestName(String(data), params.allowedValues)}`;
    case "const":
      return `${subject} cannot be ${value}. Write ${JSON.stringify(params.allowedValue)}.`;
    case "pattern": {
      const [example] = parentSchema?.examples ?? [];
      return `${value} has the wrong form. Make it match ${params.pattern}${example ? `, like ${example}` : ""}.`;
    }
    default:
      return `${subject} ${error.message?.replace("NOT", "not")}. ${parentSchema?.description ?? "Change the value."}`;
  }
}

function pathsOverlap(one: Path, other: Path): boolean {
  return one.every((segment, index) => index >= other.length || String(segment) === String(other[index]));
}

/** Checks data against its JSON Schema. Unknown keys are reported and removed, so that the lints can still run. */
export function validate<Data>(schema: object, data: unknown): Validated<Data> & { diagnostics: Diagnostic[] } {
  if (data === undefined) return { data: {} as Data, isValid: () => false, diagnostics: [] };
  const check = ajv.compile(schema);
  check(data);
  // These two only say that one of the other errors occurred.
  const errors = (check.errors ?? []).filter(({ keyword }) => keyword !== "if" && keyword !== "propertyNames");
  const unknownKeys = errors.filter(({ keyword }) => keyword === "additionalProperties");
  const isMisspelledKey = ({ keyword, instancePath, params }: ErrorObject): boolean =>
    keyword === "required" &&
    unknownKeys.some(
      (key) =>
        key.instancePath === instancePath && findClosestName(key.params.additionalProperty, [params.missingProperty]),
    );

  const diagnostics = errors
    .filter((error) => !isMisspelledKey(error))
    .map((error) => ({ path: getErrorPath(error), message: describeError(error, getErrorPath(error)) }));
  for (const error of unknownKeys) Reflect.deleteProperty(error.data as object, error.params.additionalProperty);
  const invalidPaths = errors.filter((error) => !unknownKeys.includes(error)).map(getErrorPath);
  return {
    data: (data ?? {}) as Data,
    isValid: (...path) => !invalidPaths.some((invalidPath) => pathsOverlap(invalidPath, path)),
    diagnostics,
  };
}

/** The valid entries of one top-level list or mapping, each with its path. */
export function getValidEntries<Data, Section extends keyof Data & string>(
  file: Validated<Data>,
  section: Section,
): [
  entry: Data[Section] extends (infer Item)[] ? Item : Data[Section][keyof Data[Section]],
  path: [Section, string],
][] {
  return Object.entries(file.data[section] ?? {})
    .filter(([key]) => file.isValid(section, key))
    .map(([key, entry]) => [entry as never, [section, key]]);
}
