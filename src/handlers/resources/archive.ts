import type { ArchiveResource } from "../../../generated/handlers.ts";
import { documentOf } from "../../wire/edition.ts";
import { stateOf } from "../../wire/wire.ts";
import type { Context } from "../context.ts";
import { editionOn } from "../lookup.ts";

export const archiveResource: ArchiveResource<Context> = {
  async read({ date }, context) {
    const edition = await editionOn(await context.wire(), date);
    return documentOf(edition, stateOf(edition.wire, context.clock));
  },

  async list(context) {
    const wire = await context.wireIfLoaded();
    const kind = wire?.state.origin === "sample" ? "Sample wire" : "Wire";
    return (wire?.dates ?? []).map((date) => ({ args: { date }, title: `${kind} of ${date}` }));
  },
};
