// wire://llms.txt: the site's llms.txt, with this server's block in it.

import { llmsBlock } from "../../../generated/discovery.ts";
import type { LlmsTxtResource } from "../../../generated/handlers.ts";
import { spliceLlmsBlock } from "../../domain/llms-txt.ts";
import type { Context } from "../context.ts";

export const llmsTxtResource: LlmsTxtResource<Context> = {
  async read(_args, context) {
    return spliceLlmsBlock((await context.wireIfLoaded())?.siteLlmsTxt ?? "", llmsBlock);
  },
};
