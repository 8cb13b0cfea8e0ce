import { toolNames } from "../../../generated/catalogue.ts";
import type { VerifyCitationTool } from "../../../generated/handlers.ts";
import type { Verdict } from "../../../generated/schemas.ts";
import type { ClaimCheck } from "../../analysis/claims/check-claim.ts";
import { checkClaim } from "../../analysis/claims/check-claim.ts";
import { findPublication } from "../../domain/roster.ts";
import type { Context } from "../context.ts";
import { formatOffRosterNotice } from "../errors.ts";
import { describeMatch, findRecentFirst } from "../shared/lookup.ts";
import { toNotices } from "../shared/period.ts";
import { formatResult, formatStory } from "../shared/story-text.ts";

const SCOPE = "This checks attribution against headlines and summaries, not truth.";

export const verifyCitation: VerifyCitationTool<Context> = {
  async run({ publication_name: asked, claim }, context) {
    const name = findPublication(asked)?.name;
    const wire = name ? await context.wire() : await context.wireIfLoaded();
    const check =
      wire &&
      (await findRecentFirst(
        wire,
        (retrieve) => checkClaim(retrieve, name ?? asked, claim),
        (found) => found.isFromPublisher,
      ));
    const [verdict, finding] = decideVerdict(asked, name, check);
    const figures = check?.unsupportedFigures ?? [];
    const caution = figures.length
      ? `The story does not contain ${figures.join(", ")}: do not attribute that to it.`
      : "";
    return {
      verdict,
      canonical_name: name ?? null,
      story: check?.story ?? null,
      citation: check?.story.citation_objects.layered_ready ?? null,
      unsupported_figures: figures,
      notes: [finding, caution, SCOPE].filter(Boolean).join(" "),
      ...(wire && { ...toNotices(describeMatch(wire, check?.story)), wire: wire.state }),
    };
  },

  text: ({ verdict, notes, story, notices = [], wire }) =>
    formatResult(wire, `Verdict: ${verdict}. ${notes}`, ...notices, story !== null && formatStory(story)),
};

function decideVerdict(asked: string, name: string | undefined, check: ClaimCheck | undefined): [Verdict, string] {
  const instead = check ? `${check.story.original_publisher} reported this event: use that story's citation.` : "";
  if (!name) return ["off_roster", `${formatOffRosterNotice(asked)} ${instead}`.trim()];
  if (!check)
    return ["not_found", `No story on the wire matches the claim. ${toolNames.searchWire} finds looser matches.`];
  if (!check.isFromPublisher) return ["other_publication", `The wire has no story from ${name} on this. ${instead}`];
  return ["matches", `${name} has a story on this event. Compare the claim's wording with it before citing.`];
}
