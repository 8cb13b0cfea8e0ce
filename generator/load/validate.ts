import { Ajv, type ErrorObject } from "ajv";
import { type Finding, nearest, type Path, suggestion } from "./finding.ts";
import { REFUSED_KEYWORDS } from "./refused-keywords.ts";

/** A file's data, which may be wrong in places, and a way to ask where it can be trusted. */
export interface Validated<Data> {
  data: Data;
  /** Whether everything at this path has the shape that the file's JSON Schema asks for. */
  sound(...path: Path): boolean;
}

const TYPE_WORDS: Record<string, string> = {
  string: "text",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping of keys to values",
};

function pathOf({ instancePath, params, propertyName }: ErrorObject): Path {
  const steps = instancePath.split("/").slice(1);
  const key = params.additionalProperty ?? params.missingProperty ?? propertyName;
  return [
    ...steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~")),
    ...(key === undefined ? [] : [key]),
  ];
}

function unknownKey({ params, parentSchema, data }: ErrorObject): string {
  const key: string = params.additionalProperty;
  const known = Object.keys(parentSchema?.properties ?? {});
  const reason = known.includes("$ref") ? REFUSED_KEYWORDS.get(key) : undefined;
  if (reason) return `"${key}" is refused: ${reason}`;
  const cutAtComma = (data as Record<string, unknown>)[key] === null && !nearest(key, known);
  return `Unknown key "${key}". ${cutAtComma ? "Inside { }, put text that holds a comma in quotes." : suggestion(key, known)}`;
}

function messageOf(error: ErrorObject, path: Path): string {
  const { keyword, params, data, parentSchema } = error;
  const name = path.findLast((step) => Number.isNaN(Number(step)));
  const subject = name === undefined ? "The file" : `${name === path.at(-1) ? "" : "This entry of "}"${name}"`;
  const value = JSON.stringify(data);
  switch (keyword) {
    case "additionalProperties":
      return unknownKey(error);
    case "required":
      return `${subject} is missing. Add it.`;
    case "type": {
      const quotable = params.type === "string" && typeof data !== "object";
      return `${subject} must be ${TYPE_WORDS[params.type]}. ${quotable ? `Put ${value} in quotes.` : "Change it to that."}`;
    }
    case "enum":
      return `${subject} cannot be ${value}. ${suggestion(String(data), params.allowedValues)}`;
    case "const":
      return `${subject} cannot be ${value}. Write ${JSON.stringify(params.allowedValue)}.`;
    case "pattern": {
      const [example] = parentSchema?.examples ?? [];
      return `${value} has the wrong form. Make it match ${params.pattern}${example ? `, like ${example}` : ""}.`;
    }
    default:
      return `${subject} ${error.message?.replace("NOT", "not")}. ${parentSchema?.description ?? "Change it to fit."}`;
  }
}

function overlap(one: Path, other: Path): boolean {
  return one.every((step, index) => index >= other.length || String(step) === String(other[index]));
}

/** Checks data against its JSON Schema. Unknown keys are reported and removed, so that the lints can still run. */
export function validate<Data>(schema: object, data: unknown): Validated<Data> & { findings: Finding[] } {
  if (data === undefined) return { data: {} as Data, sound: () => false, findings: [] };
  const check = new Ajv({ allErrors: true, verbose: true, strictTypes: false }).compile(schema);
  check(data);
  // These two only say that one of the other errors occurred.
  const errors = (check.errors ?? []).filter(({ keyword }) => keyword !== "if" && keyword !== "propertyNames");
  const unknown = errors.filter(({ keyword }) => keyword === "additionalProperties");
  const misspelt = ({ keyword, instancePath, params }: ErrorObject): boolean =>
    keyword === "required" &&
    unknown.some(
      (key) => key.instancePath === instancePath && nearest(key.params.additionalProperty, [params.missingProperty]),
    );

  const findings = errors
    .filter((error) => !misspelt(error))
    .map((error) => ({ path: pathOf(error), message: messageOf(error, pathOf(error)) }));
  for (const error of unknown) Reflect.deleteProperty(error.data as object, error.params.additionalProperty);
  const broken = errors.filter((error) => !unknown.includes(error)).map(pathOf);
  return { data: (data ?? {}) as Data, sound: (...path) => !broken.some((place) => overlap(place, path)), findings };
}

/** The entries of one top-level list or mapping that are sound, each with its path. */
export function soundEntries<Data, Section extends keyof Data & string>(
  file: Validated<Data>,
  section: Section,
): [
  entry: Data[Section] extends (infer Item)[] ? Item : Data[Section][keyof Data[Section]],
  path: [Section, string],
][] {
  return Object.entries(file.data[section] ?? {})
    .filter(([key]) => file.sound(section, key))
    .map(([key, entry]) => [entry as never, [section, key]]);
}
