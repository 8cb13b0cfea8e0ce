import { allHandled, type Handled, type Model, type ToolModel } from "../model/model.ts";
import { block, type Files, generatedModule, importing, MANIFEST, type Statement, typeAlias } from "./typescript.ts";

const INTERFACES = `
export interface ToolHandler<Context, Input, Output, Result = Output> {
  /** A paged tool returns its whole list: the server cuts the page and adds \`total\` and \`next_cursor\`. */
  run(args: Input, context: Context): Result | Promise<Result>;
  /** Says the same as the structured result, for a reader. */
  text(output: Output, args: Input): string;
}

export interface ResourceHandler<Context, Input, Content> {
  read(args: Input, context: Context): Content | Promise<Content>;
  /** The addresses of a template that exist now, for resources/list. */
  list?(context: Context): Promise<readonly { args: Input; title: string }[]>;
}

export interface PromptHandler<Context, Input> {
  render(args: Input, context: Context): string | Promise<string>;
}`;

/** One member for each kind, which holds one member for each of its entries. */
export function byKind(model: Model, member: (entry: Handled) => string, separator = ","): string {
  const kinds = ["tools", "resources", "prompts"] as const;
  return block(
    kinds.map((kind) => `${kind}: ${block(model[kind].map(member), separator)}`),
    separator,
  );
}

function alias({ ids, description }: Handled, generic: string, ...parameters: string[]): Statement {
  const type = `${generic}<${["Context", ids.input, ...parameters].join(", ")}>`;
  return typeAlias(ids.handlerType, type, ["Context"], description);
}

function toolAlias(tool: ToolModel): Statement {
  const { output } = tool.ids;
  return alias(tool, "ToolHandler", output, ...(tool.paged ? [`Omit<${output}, "total" | "next_cursor">`] : []));
}

function schemaNames(model: Model): string[] {
  return [...allHandled(model).map(({ ids }) => ids.input), ...model.tools.map(({ ids }) => ids.output)];
}

export function emitHandlers(model: Model): Files {
  const members = byKind(model, ({ ids }) => `${ids.key}: ${ids.handlerType}<Context>`, ";");
  return {
    "generated/handlers.ts": generatedModule(MANIFEST, [
      ...importing(schemaNames(model), "./schemas.ts", true),
      INTERFACES,
      ...model.tools.map(toolAlias),
      ...model.resources.map((resource) =>
        alias(resource, "ResourceHandler", resource.mime_type === "application/json" ? "object" : "string"),
      ),
      ...model.prompts.map((prompt) => alias(prompt, "PromptHandler")),
      `\n/** Every handler that the manifest calls for. */\nexport interface Handlers<Context> ${members.replaceAll("{}", "Record<never, never>")}`,
    ]),
  };
}
