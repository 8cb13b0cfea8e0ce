import type { Schema } from "../model/manifest.ts";
import { allHandled, type Model } from "../model/model.ts";
import { NO_INPUT } from "../model/names.ts";
import { constant, type Files, generatedModule, MANIFEST, type Statement, typeAlias } from "./typescript.ts";
import { zodSource } from "./zod.ts";

function basesOf(schema: Schema): string[] {
  const children = [...Object.values(schema.properties ?? {}), ...(schema.items ? [schema.items] : [])];
  return [...(schema["x-base"] ? [schema["x-base"]] : []), ...children.flatMap(basesOf)];
}

/** Manifest order, except that a type comes after those it refers to. */
export function inDependencyOrder(named: Model["named"]): [name: string, schema: Schema][] {
  const ordered = new Map<string, Schema>();
  const visit = (name: string): void => {
    const schema = named.get(name);
    if (!schema || ordered.has(name)) return;
    basesOf(schema).forEach(visit);
    ordered.set(name, schema);
  };
  [...named.keys()].forEach(visit);
  return [...ordered];
}

export function emitSchemas(model: Model): Files {
  const declare = (name: string, schema: Schema, doc = schema.description): Statement[] => [
    constant(name, zodSource(schema, model.named), { doc }),
    typeAlias(name, `z.output<typeof ${name}>`),
  ];
  const entries = allHandled(model).flatMap((entry) => {
    const { kind, name, ids } = entry;
    const input =
      ids.input === NO_INPUT ? [] : declare(ids.input, entry.input, `The arguments of the ${kind} ${name}.`);
    const tool = model.tools.find((candidate) => candidate === entry);
    return tool ? [...input, ...declare(ids.output, tool.output, `The structured result of ${name}.`)] : input;
  });
  return {
    "generated/schemas.ts": generatedModule(MANIFEST, [
      'import * as z from "zod";',
      ...inDependencyOrder(model.named).flatMap(([name, schema]) => declare(name, schema)),
      ...declare(NO_INPUT, { type: "object", additionalProperties: false }, "For whatever takes no arguments."),
      ...entries,
    ]),
  };
}
