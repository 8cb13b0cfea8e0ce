// Finds the arguments that a handler never reads. The types cannot: a handler that passes its arguments on whole still
// compiles when an optional one is added or renamed, and the server would then ignore that filter.

import { type EntryModel, getHandlerPath, listEntries, type Model } from "../model/model.ts";

/** The server's registry, as far as this needs it. */
export type Registry = Record<
  `${EntryModel["kind"]}s`,
  readonly { readonly definition: { readonly name: string }; readonly handler: object }[]
>;

export interface ArgumentWatch {
  /** Restores the handlers. Returns a failure for each argument that a handler which was called did not read. */
  stop(): string[];
}

/** The position of the arguments among each handler method's parameters. */
const ARGUMENTS_AT = { run: 0, text: 1, read: 0, render: 0 };

/** The server itself applies these to a paged tool's result. */
const PAGING_ARGUMENTS = ["limit", "cursor", "detail"];

type Methods = Record<string, (...parameters: object[]) => unknown>;

function recordReads(args: object, names: Set<PropertyKey>): object {
  return new Proxy(args, {
    get: (target, name) => names.add(name) && Reflect.get(target, name),
    has: (target, name) => names.add(name) && Reflect.has(target, name),
    // A handler that copies or serialises its arguments takes whichever of them there are.
    ownKeys: (target) => names.add("*") && Reflect.ownKeys(target),
  });
}

function describeUnread(entry: EntryModel, names: ReadonlySet<PropertyKey>): string[] {
  const handledByServer = "paged" in entry ? PAGING_ARGUMENTS : [];
  return entry.arguments
    .filter(({ name }) => !names.has("*") && !names.has(name) && !handledByServer.includes(name))
    .map(
      ({ name }) =>
        `${getHandlerPath(entry)} no longer fits the ${entry.kind} ${entry.name}: it never reads the argument "${name}", so the server would ignore it. Use it there, add an example that reaches its use, or remove it from spec/mcp.yaml.`,
    );
}

/** Wraps every handler, so that it notes the arguments that it reads. */
export function watchArguments(model: Model, registry: Registry): ArgumentWatch {
  const reads = new Map<EntryModel, Set<PropertyKey>>();
  const originals = new Map<Methods, Methods>();
  for (const entry of listEntries(model)) {
    const handler = registry[`${entry.kind}s`].find(({ definition }) => definition.name === entry.name)?.handler;
    if (!handler) continue;
    const [methods, original] = [handler as Methods, { ...handler } as Methods];
    originals.set(methods, original);
    for (const [name, position] of Object.entries(ARGUMENTS_AT)) {
      const method = original[name];
      if (!method) continue;
      methods[name] = (...parameters) => {
        const names = reads.get(entry) ?? new Set();
        reads.set(entry, names);
        return method.apply(handler, parameters.with(position, recordReads(parameters[position] ?? {}, names)));
      };
    }
  }
  return {
    stop() {
      for (const [methods, original] of originals) Object.assign(methods, original);
      return [...reads].flatMap(([entry, names]) => describeUnread(entry, names));
    },
  };
}
