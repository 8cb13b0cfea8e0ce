import type { Handled } from "../model/model.ts";
import type { Kind } from "../model/names.ts";
import { block, constant, importing, literal, sourceText } from "./typescript.ts";

/** The check fails while a handler still holds this. */
export const STUB_MARKER = "UNFILLED STUB";

const METHODS: Record<Kind, string[]> = {
  tool: ["run(_args, _context)", "text(_output, _args)"],
  resource: ["read(_args, _context)"],
  prompt: ["render(_args, _context)"],
};

export function stubSource({ kind, name, ids }: Handled): string {
  const message = literal(`${STUB_MARKER}: the ${kind} ${name} is not written yet.`);
  const methods = METHODS[kind].map((signature) => `${signature} {\nthrow new Error(${message});\n}`);
  return sourceText([
    ...importing([ids.handlerType], "../../../generated/handlers.ts", true),
    ...importing(["Context"], "../context.ts", true),
    constant(ids.handler, block(methods), { type: `${ids.handlerType}<Context>` }),
  ]);
}
