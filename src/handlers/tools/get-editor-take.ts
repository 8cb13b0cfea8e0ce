import type { GetEditorTakeTool } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { loadEditorTake } from "../shared/lookup.ts";

export const getEditorTake: GetEditorTakeTool<Context> = {
  async run({ date }, context) {
    const wire = await context.wire();
    const day = date ?? wire.state.date;
    return { date: day, markdown: await loadEditorTake(wire, day), wire: wire.state };
  },

  text: ({ markdown }) => markdown,
};
