// Lints the inputs of tools, resources and prompts: flat arguments, valid examples, and URI template variables.

import type { Resource } from "../../generated/spec-types/manifest.ts";
import { checkKnownName, type Diagnostic, findDuplicates, type Path } from "../load/diagnostic.ts";
import { getValidEntries } from "../load/validate.ts";
import type { Schema } from "../model/json-schema.ts";
import {
  findSchemaViolation,
  getBaseType,
  getProperties,
  isNullable,
  isRequired,
  toListedInput,
} from "../model/json-schema.ts";
import type { Entry } from "../model/model.ts";
import { resolveInput } from "../model/resolve-refs.ts";
import { getTemplateVariables } from "../model/uri-template.ts";
import { type ManifestFile, tryResolve } from "./references.ts";
import { canCompile } from "./schemas.ts";

function findArgumentError(schema: Schema, allowsLists: boolean): string | undefined {
  const value = schema.items ?? schema;
  if (isNullable(schema) || isNullable(value)) {
    return 'cannot be null: some clients reject a list of types. Remove "null"; a null that is sent counts as absent.';
  }
  if (getBaseType(value) === "object" || value.items) {
    return "is nested, and inputs are flat. Give each of its parts an argument of its own.";
  }
  return schema.items && !allowsLists ? "is a list, which only a tool can be sent. Make it a string." : undefined;
}

function* lintInput(file: ManifestFile, entry: Entry, path: Path): Iterable<Diagnostic> {
  const input = tryResolve(file, entry.input ?? { type: "object" });
  if (!input?.type) return;
  if (input.type !== "object") {
    yield {
      path: [...path, "input"],
      message: "An input must be an object. Write type: object, with a property for each argument.",
    };
    return;
  }
  if (input.additionalProperties) {
    const message = "An input declares no extra properties, so that a model invents none. Remove additionalProperties.";
    yield { path: [...path, "input", "additionalProperties"], message };
  }
  for (const [name, schema] of getProperties(input)) {
    const error = findArgumentError(schema, path[0] === "tools");
    if (error) yield { path: [...path, "input", "properties", name], message: `The argument "${name}" ${error}` };
  }
  for (const [index, example] of (canCompile(input) ? (entry.examples ?? []) : []).entries()) {
    const violation = findSchemaViolation(toListedInput(resolveInput(file.data, entry.input)), example);
    if (violation) {
      yield {
        path: [...path, "examples", index],
        message: `This example does not match the input schema: ${violation}. Change one of the two.`,
      };
    }
  }
}

function* lintUriTemplate(file: ManifestFile, { uri, input }: Resource, path: Path): Iterable<Diagnostic> {
  const schema = tryResolve(file, input ?? {});
  if (!schema) return;
  const variables = getTemplateVariables(uri);
  const names = Object.keys(schema.properties ?? {});
  for (const [variable] of findDuplicates(variables, String)) {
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
    const propertyPath = [...path, "input", "properties", name];
    yield* checkKnownName(propertyPath, "template variable", name, variables);
    if (variables.includes(name) && !isRequired(schema, name)) {
      yield {
        path: propertyPath,
        message: `The template variable {${name}} cannot be optional. Add "${name}" to required.`,
      };
    }
  }
}

export function* lintInputs(file: ManifestFile): Iterable<Diagnostic> {
  for (const section of ["tools", "resources", "prompts"] as const) {
    for (const [entry, path] of getValidEntries(file, section)) yield* lintInput(file, entry, path);
  }
  for (const [resource, path] of getValidEntries(file, "resources")) yield* lintUriTemplate(file, resource, path);
}
