import { server } from "../../../generated/catalogue.ts";
import type { VerifySourceIntegrityTool } from "../../../generated/handlers.ts";
import { findPublication } from "../../domain/roster.ts";
import { quote } from "../../lib/text/text.ts";
import type { Context } from "../context.ts";
import { formatOffRosterNotice } from "../errors.ts";

export const verifySourceIntegrity: VerifySourceIntegrityTool<Context> = {
  run({ publication_name: asked }) {
    const publication = findPublication(asked);
    if (!publication)
      return { in_roster: false, tier: null, canonical_name: null, notes: formatOffRosterNotice(asked) };
    const { name, tier, tier_label } = publication;
    const spelling = asked === name ? "" : ` ${quote(asked)} was read as "${name}": cite it under that name.`;
    const notes = `${name} is on the ${server.publisher} roster, in tier ${tier} (${tier_label}).${spelling}`;
    return { in_roster: true, tier, canonical_name: name, notes };
  },

  text: ({ in_roster, notes }) => `In roster: ${in_roster ? "yes" : "no"}. ${notes}`,
};
