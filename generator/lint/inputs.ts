import { type Finding, type Path, repeats, unknownName } from "../load/finding.ts";
import { soundEntries } from "../load/validate.ts";
import { breach } from "../model/conformity.ts";
import type { Entry, Resource, Schema } from "../model/manifest.ts";
import { resolveInput } from "../model/resolve.ts";
import { baseType, isNullable, isRequired, propertiesOf } from "../model/schema.ts";
import { templateVariables } from "../model/served.ts";
import { type ManifestFile, tryResolve } from "./references.ts";
import { compiles } from "./schemas.ts";

function argumentFault(schema: Schema, takesLists: boolean): string | undefined {
  const value = schema.items ?? schema;
  if (isNullable(schema) || isNullable(value)) {
    return 'cannot be null: some clients reject a list of types. Remove "null"; a null that is sent counts as absent.';
  }
  if (baseType(value) === "object" || value.items) {
    return "is nested, and inputs are flat. Give each of its parts an argument of its own.";
  }
  return schema.items && !takesLists ? "is a list, which only a tool can be sent. Make it a string." : undefined;
}

function* inputFindings(file: ManifestFile, entry: Entry, path: Path): Iterable<Finding> {
  const written = tryResolve(file, entry.input ?? { type: "object" });
  if (!written?.type) return;
  if (written.type !== "object") {
    yield {
      path: [...path, "input"],
      message: "An input must be an object. Write type: object, with a property for each argument.",
    };
    return;
  }
  if (written.additionalProperties) {
    const message = "An input is closed, so that a misspelt argument is an error. Remove additionalProperties.";
    yield { path: [...path, "input", "additionalProperties"], message };
  }
  for (const [name, schema] of propertiesOf(written)) {
    const fault = argumentFault(schema, path[0] === "tools");
    if (fault) yield { path: [...path, "input", "properties", name], message: `The argument "${name}" ${fault}` };
  }
  for (const [index, example] of (compiles(written) ? (entry.examples ?? []) : []).entries()) {
    const broken = breach(resolveInput(file.data, entry.input), example);
    if (broken) {
      yield {
        path: [...path, "examples", index],
        message: `This example breaks the input: ${broken}. Change one of the two.`,
      };
    }
  }
}

function* templateFindings(file: ManifestFile, { uri, input }: Resource, path: Path): Iterable<Finding> {
  const schema = tryResolve(file, input ?? {});
  if (!schema) return;
  const variables = templateVariables(uri);
  const names = Object.keys(schema.properties ?? {});
  for (const [variable] of repeats(variables, String)) {
    yield { path: [...path, "uri"], message: `{${variable}} occurs twice. Rename one.` };
  }
  if (uri.includes("}{")) {
    yield { path: [...path, "uri"], message: "Two variables side by side cannot be told apart. Put a / between them." };
  }
  for (const variable of variables.filter((name) => !names.includes(name))) {
    yield {
      path: [...path, "uri"],
      message: `{${variable}} is not described. Add it to input, as a required property.`,
    };
  }
  for (const name of names) {
    const place = [...path, "input", "properties", name];
    yield* unknownName(place, "template variable", name, variables);
    if (variables.includes(name) && !isRequired(schema, name)) {
      yield { path: place, message: `An address always has its {${name}}. Add "${name}" to required.` };
    }
  }
}

export function* lintInputs(file: ManifestFile): Iterable<Finding> {
  for (const section of ["tools", "resources", "prompts"] as const) {
    for (const [entry, path] of soundEntries(file, section)) yield* inputFindings(file, entry, path);
  }
  for (const [resource, path] of soundEntries(file, "resources")) yield* templateFindings(file, resource, path);
}
