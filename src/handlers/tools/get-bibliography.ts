import type { GetBibliographyTool } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";

export const getBibliography: GetBibliographyTool<Context> = {
  run(_args, _context) {
    throw new Error("UNFILLED STUB: the tool get_bibliography is not written yet.");
  },
  text(_output, _args) {
    throw new Error("UNFILLED STUB: the tool get_bibliography is not written yet.");
  },
};
