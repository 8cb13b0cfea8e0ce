// wire://editor-take/today: today's Editor's Take.

import type { EditorTakeResource } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { loadEditorTake } from "../shared/lookup.ts";

export const editorTakeResource: EditorTakeResource<Context> = {
  async read(_args, context) {
    const wire = await context.wire();
    return loadEditorTake(wire, wire.state.date);
  },
};
