// wire://sources: the roster.

import type { SourcesResource } from "../../../generated/handlers.ts";
import { roster } from "../../../generated/roster.ts";
import type { Context } from "../context.ts";
import { buildSourceList } from "../shared/source-list.ts";

export const sourcesResource: SourcesResource<Context> = {
  async read(_args, context) {
    return { count: roster.size, locked: true, fingerprint: roster.fingerprint, ...(await buildSourceList(context)) };
  },
};
