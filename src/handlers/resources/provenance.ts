// wire://provenance/today: the hash of today's wire, and how to recompute it.

import { resourceUris, server } from "../../../generated/catalogue.ts";
import type { ProvenanceResource } from "../../../generated/handlers.ts";
import { roster } from "../../../generated/roster.ts";
import { HASH_METHOD } from "../../domain/provenance.ts";
import type { Context } from "../context.ts";

export const provenanceResource: ProvenanceResource<Context> = {
  async read(_args, context) {
    const wire = await context.wire();
    const [today, state] = [await wire.today(), wire.state];
    return {
      wire_sha256: today.sha256,
      fpl_anchor: server.provenance_anchor,
      timestamp_utc: state.generated_at,
      wire_date: state.date,
      story_count: today.wire.stories.length,
      source_roster_fingerprint: roster.fingerprint,
      how_to_recompute: `Read ${resourceUris.today} or /api/today.json. ${HASH_METHOD} Or run: chatbotnews-mcp verify FILE|URL`,
      wire: state,
    };
  },
};
