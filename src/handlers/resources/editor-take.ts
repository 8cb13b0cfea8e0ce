import type { EditorTakeResource } from "../../../generated/handlers.ts";
import type { Context } from "../context.ts";
import { takeOn } from "../lookup.ts";

export const editorTakeResource: EditorTakeResource<Context> = {
  async read(_args, context) {
    const wire = await context.wire();
    return takeOn(wire, wire.state.date);
  },
};
