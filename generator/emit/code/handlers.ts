// Emits the code around the hand-written handlers: their types, the index that imports them, and stubs for new ones.

import { STUB_MARKER } from "../../handler-status.ts";
import type { EntryKind } from "../../model/identifiers.ts";
import { type EntryModel, listEntries, type Model, type ResourceModel, type ToolModel } from "../../model/model.ts";
import {
  declareConst,
  declareImport,
  declareType,
  type FileContents,
  MANIFEST_PATH,
  printBlock,
  printGeneratedModule,
  printLiteral,
  printModule,
  type Statement,
} from "./typescript.ts";

const INTERFACES = `
/** A list that is too long to load whole. The server loads only the items of the page that it sends. */
export interface LazyList<Item> {
  /** One for each item, in order. A cursor names its place in the list by key. */
  readonly keys: readonly number[];
  load(keys: readonly number[]): Promise<Item[]>;
}

/** A paged tool's result before it is paged. \`Field\` holds the list. */
export type Unpaged<Output, Field extends keyof Output> = Omit<Output, Field | "total" | "next_cursor"> & {
  [Key in Field]: Output[Key] extends (infer Item)[] ? Item[] | LazyList<Item> : never;
};

export interface ToolHandler<Context, Input, Output, Result = Output> {
  /** A paged tool returns its whole list: the server paginates it and adds \`total\` and \`next_cursor\`. */
  run(args: Input, context: Context): Result | Promise<Result>;
  /** Renders the structured result as text, with the same content. */
  text(output: Output, args: Input): string;
}

export interface ResourceHandler<Context, Input, Content> {
  read(args: Input, context: Context): Content | Promise<Content>;
  /** The template's current instances, for resources/list. */
  list?(context: Context): Promise<readonly { args: Input; title: string }[]>;
}

export interface PromptHandler<Context, Input> {
  render(args: Input, context: Context): string | Promise<string>;
}`;

/** Prints `{ tools: {…}, resources: {…}, prompts: {…} }`, with one member for each entry. */
function printMembersByKind(model: Model, printMember: (entry: EntryModel) => string, separator = ","): string {
  const kinds = ["tools", "resources", "prompts"] as const;
  return printBlock(
    kinds.map((kind) => `${kind}: ${printBlock(model[kind].map(printMember), separator)}`),
    separator,
  );
}

function declareHandlerType({ ids, description }: EntryModel, generic: string, ...parameters: string[]): Statement {
  const type = `${generic}<${["Context", ids.input, ...parameters].join(", ")}>`;
  return declareType(ids.handlerType, type, ["Context"], description);
}

function declareToolType(tool: ToolModel): Statement {
  const { output } = tool.ids;
  return declareHandlerType(
    tool,
    "ToolHandler",
    output,
    ...(tool.paged ? [`Unpaged<${output}, ${printLiteral(tool.paged)}>`] : []),
  );
}

function declareResourceType(resource: ResourceModel): Statement {
  const untyped = resource.mime_type === "application/json" ? "object" : "string";
  return declareHandlerType(resource, "ResourceHandler", resource.output ? resource.ids.output : untyped);
}

function listSchemaNames(model: Model): string[] {
  return listEntries(model).flatMap(({ ids, output }) => (output ? [ids.input, ids.output] : [ids.input]));
}

/** Emits generated/handlers.ts: the type that each handler has to satisfy. */
export function emitHandlers(model: Model): FileContents {
  const members = printMembersByKind(model, ({ ids }) => `${ids.key}: ${ids.handlerType}<Context>`, ";");
  return {
    "generated/handlers.ts": printGeneratedModule(MANIFEST_PATH, [
      ...declareImport(listSchemaNames(model), "./schemas.ts", true),
      INTERFACES,
      ...model.tools.map(declareToolType),
      ...model.resources.map(declareResourceType),
      ...model.prompts.map((prompt) => declareHandlerType(prompt, "PromptHandler")),
      `\n/** One handler for each tool, resource and prompt of the manifest. */\nexport interface Handlers<Context> ${members.replaceAll("{}", "Record<never, never>")}`,
    ]),
  };
}

/** Emits src/handlers/index.generated.ts, which imports every handler. */
export function emitHandlerIndex(model: Model): FileContents {
  const members = printMembersByKind(model, ({ ids }) =>
    ids.key === ids.handler ? ids.key : `${ids.key}: ${ids.handler}`,
  );
  return {
    "src/handlers/index.generated.ts": printGeneratedModule(MANIFEST_PATH, [
      ...declareImport(["Handlers"], "../../generated/handlers.ts", true),
      ...declareImport(["Context"], "./context.ts", true),
      ...listEntries(model).flatMap(({ ids }) => declareImport([ids.handler], `./${ids.file}`)),
      declareConst("handlers", members, { type: "Handlers<Context>" }),
    ]),
  };
}

const STUB_METHODS: Record<EntryKind, string[]> = {
  tool: ["run(_args, _context)", "text(_output, _args)"],
  resource: ["read(_args, _context)"],
  prompt: ["render(_args, _context)"],
};

/** The source of a handler that compiles and only throws. */
export function printStub({ kind, name, ids }: EntryModel): string {
  const message = printLiteral(`${STUB_MARKER}: the ${kind} ${name} is not written yet.`);
  const methods = STUB_METHODS[kind].map((signature) => `${signature} {\nthrow new Error(${message});\n}`);
  return printModule([
    ...declareImport([ids.handlerType], "../../../generated/handlers.ts", true),
    ...declareImport(["Context"], "../context.ts", true),
    declareConst(ids.handler, printBlock(methods), { type: `${ids.handlerType}<Context>` }),
  ]);
}
