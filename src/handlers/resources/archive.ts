// wire://archive/{date}: the wire of one date.

import type { ArchiveResource } from "../../../generated/handlers.ts";
import { toWireDocument } from "../../domain/published-wire.ts";
import { getWireState } from "../../domain/wire.ts";
import type { Context } from "../context.ts";
import { requirePublishedWire } from "../shared/lookup.ts";

export const archiveResource: ArchiveResource<Context> = {
  async read({ date }, context) {
    const edition = await requirePublishedWire(await context.wire(), date);
    return toWireDocument(edition, getWireState(edition.wire, context.clock));
  },

  async list(context) {
    const wire = await context.wireIfLoaded();
    const kind = wire?.state.origin === "sample" ? "Sample wire" : "Wire";
    return (wire?.dates ?? []).map((date) => ({ args: { date }, title: `${kind} of ${date}` }));
  },
};
