// Checks one attributed claim against the archive, and words the result. Both verifying tools use it.

import type { Problems, Verdict, WireState } from "../../../generated/schemas.ts";
import { type ClaimCheck, checkClaim, chooseCheck, isSupported } from "../../analysis/claims/check-claim.ts";
import { retrieveCandidates } from "../../storage/index/query/headlines.ts";
import type { ServedWire } from "../context.ts";
import { getDefaultStart, hasStoriesBeforeDefaultPeriod } from "./period.ts";
import { formatResult } from "./story-text.ts";

export const SCOPE = "This checks attribution against headlines and summaries, not truth.";

const MISMATCHES: Readonly<Record<Problems[number]["kind"], string>> = {
  figure: "the story has",
  name: "the story has",
  negation: "the story says",
  certainty: "the story says only",
  roles: "the story has it the other way round:",
  detail: "the story has",
};

/** Looks in the default period, and then, unless a story there supports the claim, in the whole archive. */
export async function checkInArchive(
  wire: ServedWire,
  publisher: string,
  claim: string,
): Promise<ClaimCheck | undefined> {
  const search = (since?: string): Promise<ClaimCheck | undefined> =>
    checkClaim(
      (statement, only) => retrieveCandidates(wire.index, statement, { since, publisher: only }),
      publisher,
      claim,
    );
  const recent = await search(getDefaultStart(wire));
  return isSupported(recent) || !hasStoriesBeforeDefaultPeriod(wire) ? recent : chooseCheck(recent, await search());
}

export function decideVerdict(isOnRoster: boolean, check: ClaimCheck | undefined): Verdict {
  if (!isOnRoster) return "off_roster";
  if (!check) return "not_found";
  return check.isFromPublisher ? "matches" : "other_publication";
}

/** A result's text. The answer comes even before a warning about the wire, since it is all that a hasty reader sees. */
export function formatAnswer(
  supported: boolean,
  wire: WireState | undefined,
  ...paragraphs: (string | false)[]
): string {
  return `${supported ? "Supported" : "Not supported"}. ${formatResult(wire, ...paragraphs)}`;
}

/** Quotes the claim's words beside the story's. */
export function formatProblem({ kind, claim_text: claimed, story_text: stated }: Problems[number]): string {
  const difference = stated === null ? " is not in the headline or summary" : `, but ${MISMATCHES[kind]} "${stated}"`;
  return `- ${kind}: ${stated === null ? "" : "the claim says "}"${claimed}"${difference}.`;
}
