import type { GetEditorTakeTool } from "../../../generated/handlers.ts";
import { withWarning } from "../../wire/editor-take.ts";
import type { Context } from "../context.ts";
import { editionOn } from "../lookup.ts";

export const getEditorTake: GetEditorTakeTool<Context> = {
  async run({ date }, context) {
    const wire = await context.wire();
    const edition = !date || date === wire.state.date ? wire.today : await editionOn(wire, date);
    return { date: edition.wire.date, markdown: withWarning(edition.editorTake, wire.state), wire: wire.state };
  },

  text: ({ markdown }) => markdown,
};
