// verify_citation: whether a publication's own headlines and summaries back a claim.

import { toolNames } from "../../../generated/catalogue.ts";
import type { VerifyCitationTool } from "../../../generated/handlers.ts";
import { type ClaimCheck, isSupported } from "../../analysis/claims/check-claim.ts";
import { findPublication } from "../../domain/roster.ts";
import type { Context } from "../context.ts";
import { formatOffRosterNotice } from "../errors.ts";
import { checkInArchive, decideVerdict, formatAnswer, formatProblem, SCOPE } from "../shared/claim-check.ts";
import { getCoverageNotice } from "../shared/coverage.ts";
import { describeMatch } from "../shared/lookup.ts";
import { toNotices } from "../shared/period.ts";
import { formatStory } from "../shared/story-text.ts";

export const verifyCitation: VerifyCitationTool<Context> = {
  async run({ publication_name: asked, claim }, context) {
    const name = findPublication(asked)?.name;
    const wire = name ? await context.wire() : await context.wireIfLoaded();
    const check = wire && (await checkInArchive(wire, name ?? asked, claim));
    const problems = check?.problems ?? [];
    const coverage = wire && !check?.isFromPublisher ? await getCoverageNotice(wire, name) : undefined;
    return {
      supported: name !== undefined && isSupported(check),
      problems,
      verdict: decideVerdict(name !== undefined, check),
      canonical_name: name ?? null,
      story: check?.story ?? null,
      citation: check?.story.citation_objects.layered_ready ?? null,
      unsupported_figures: problems.flatMap(({ kind, claim_text }) => (kind === "figure" ? claim_text : [])),
      notes: [coverage, explain(asked, name, check), SCOPE].filter(Boolean).join(" "),
      ...(wire && { ...toNotices(describeMatch(wire, check?.story)), wire: wire.state }),
    };
  },

  text: ({ supported, problems, verdict, notes, story, citation, notices = [], wire }) =>
    formatAnswer(
      supported,
      wire,
      [`Verdict: ${verdict}. ${notes}`, ...problems.map(formatProblem)].join("\n"),
      ...notices,
      story !== null && !supported && `Safe to use instead: ${citation}`,
      story !== null && formatStory(story),
    ),
};

function explain(asked: string, name: string | undefined, check: ClaimCheck | undefined): string {
  const instead = check ? `${check.story.original_publisher} reported this event: use that story's citation.` : "";
  if (!name) return `${formatOffRosterNotice(asked)} ${instead}`.trim();
  if (!check) return `No story on the wire matches the claim. ${toolNames.searchWire} finds looser matches.`;
  if (!check.isFromPublisher) return `The wire has no story from ${name} on this. ${instead}`;
  return isSupported(check)
    ? `The headline and summary from ${name} back the claim.`
    : `${name} covered this event, but its headline and summary do not back all of the claim. Do not attribute the claim to it as worded: use the citation.`;
}
