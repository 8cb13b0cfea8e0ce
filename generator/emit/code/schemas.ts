// Emits generated/schemas.ts: a zod schema and a TypeScript type for each enum, named type, input and output.

import { NO_INPUT } from "../../model/identifiers.ts";
import type { Schema } from "../../model/json-schema.ts";
import { listEntries, type Model } from "../../model/model.ts";
import {
  declareConst,
  declareType,
  type FileContents,
  MANIFEST_PATH,
  printGeneratedModule,
  type Statement,
} from "./typescript.ts";
import { printZodSchema } from "./zod.ts";

function collectDependencies(schema: Schema): string[] {
  const children = [...Object.values(schema.properties ?? {}), ...(schema.items ? [schema.items] : [])];
  return [...(schema["x-base"] ? [schema["x-base"]] : []), ...children.flatMap(collectDependencies)];
}

/** Sorts topologically: manifest order, except that a type follows those it refers to. */
export function sortByDependency(namedSchemas: Model["namedSchemas"]): [name: string, schema: Schema][] {
  const ordered = new Map<string, Schema>();
  const visit = (name: string): void => {
    const schema = namedSchemas.get(name);
    if (!schema || ordered.has(name)) return;
    collectDependencies(schema).forEach(visit);
    ordered.set(name, schema);
  };
  [...namedSchemas.keys()].forEach(visit);
  return [...ordered];
}

export function emitSchemas(model: Model): FileContents {
  const declare = (name: string, schema: Schema, doc = schema.description): Statement[] => [
    declareConst(name, printZodSchema(schema, model.namedSchemas), { doc }),
    declareType(name, `z.output<typeof ${name}>`),
  ];
  const entries = listEntries(model).flatMap((entry) => {
    const { kind, name, ids } = entry;
    const input =
      ids.input === NO_INPUT ? [] : declare(ids.input, entry.input, `The arguments of the ${kind} ${name}.`);
    const doc = kind === "tool" ? `The structured result of ${name}.` : `The content of the resource ${name}.`;
    return entry.output ? [...input, ...declare(ids.output, entry.output, doc)] : input;
  });
  return {
    "generated/schemas.ts": printGeneratedModule(MANIFEST_PATH, [
      'import * as z from "zod";',
      ...sortByDependency(model.namedSchemas).flatMap(([name, schema]) => declare(name, schema)),
      ...declare(
        NO_INPUT,
        { type: "object", additionalProperties: false },
        "The input of a resource or prompt that takes no arguments.",
      ),
      ...entries,
    ]),
  };
}
