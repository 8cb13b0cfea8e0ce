import type { EditorTakeResource } from "../../../generated/handlers.ts";
import { withWarning } from "../../wire/editor-take.ts";
import type { Context } from "../context.ts";

export const editorTakeResource: EditorTakeResource<Context> = {
  async read(_args, context) {
    const { today, state } = await context.wire();
    return withWarning(today.editorTake, state);
  },
};
