// verify_text: checks every attribution in a draft.

import { limits, server, toolNames } from "../../../generated/catalogue.ts";
import type { VerifyTextTool } from "../../../generated/handlers.ts";
import type { VerifyTextOutput } from "../../../generated/schemas.ts";
import { type ClaimCheck, isSupported } from "../../analysis/claims/check-claim.ts";
import type { AttributedClaim } from "../../analysis/claims/find-claims.ts";
import { splitDraft } from "../../analysis/claims/split-draft.ts";
import { findPublication } from "../../domain/roster.ts";
import { chunk } from "../../lib/arrays.ts";
import { estimateTokens } from "../../lib/text/estimate-tokens.ts";
import { quote, truncate } from "../../lib/text/text.ts";
import { BudgetError, batchReads } from "../../storage/index/batch-reads.ts";
import type { Context, ServedWire } from "../context.ts";
import { checkInArchive, decideVerdict, formatAnswer, formatProblem, SCOPE } from "../shared/claim-check.ts";
import { getCoverageNotice } from "../shared/coverage.ts";
import { describeMatch } from "../shared/lookup.ts";
import { addNotices, listGaps, toNotices } from "../shared/period.ts";

type Entry = VerifyTextOutput["sentences"][number];

/** D1 allows 1,000 queries in one request, and loading the wire takes some. */
const MAX_STATEMENTS = 900;
/** These share their round trips. */
const CONCURRENT_CLAIMS = 25;
/** Room for the JSON-RPC envelope, and for a notice about ignored arguments. */
const RESERVED_TOKENS = 500;
const MAX_OLD_MATCHES_NOTED = 5;
const EXCERPT_CHARS = 70;
const FAILED_TEXT_CHARS = 300;
/** No more than this fit in a result, however short they are. */
const MAX_ENTRIES = 400;

const UNCHECKED = {
  publication_name: null,
  verdict: null,
  supported: null,
  problems: [],
  story_id: null,
  citation: null,
};
const FINDINGS = {
  matches: "covered this event, but its headline and summary do not back all of this",
  other_publication: "has no story on this on the wire, but another publication has",
  not_found: "has no story on the wire that matches this",
  off_roster: "is not on the roster, so no story on the wire may be attributed to it",
} as const;

export const verifyText: VerifyTextTool<Context> = {
  async run({ text }, context) {
    const draft = splitDraft(text);
    const claims = draft.flatMap((sentence) => sentence.claims);
    const wire = claims.some(({ source }) => isCheckable(source)) ? await context.wire() : await context.wireIfLoaded();
    const checks = await checkAll(wire, claims);
    const entries = draft.flatMap(({ text, claims }): Entry[] =>
      claims.length === 0 ? [{ text, ...UNCHECKED }] : claims.map((claim) => toEntry(text, claim, checks)),
    );
    const attributed = entries.filter(({ publication_name }) => publication_name !== null);
    const notices = [describeSkipped(attributed), ...(wire ? await describeArchive(wire, claims, checks) : [])];
    return fitToTokens({
      supported: attributed.length > 0 && attributed.every(({ supported }) => supported),
      sentences: entries,
      ...toNotices(notices),
      ...(wire && { wire: wire.state }),
    });
  },
  text: formatText,
};

/** The result for each claim that was checked, by `toKey`. Undefined is a claim that matches no story. */
type Checks = ReadonlyMap<string, ClaimCheck | undefined>;

const toKey = ({ source, claim }: AttributedClaim): string => `${source}\n${claim}`;

function isCheckable(source: string): boolean {
  return source === server.publisher || findPublication(source) !== undefined;
}

/** Checks claims in the draft's order, until the budget of queries is spent. */
async function checkAll(wire: ServedWire | undefined, claims: readonly AttributedClaim[]): Promise<Checks> {
  const checks = new Map<string, ClaimCheck | undefined>();
  if (!wire) return checks;
  const batched = { ...wire, index: batchReads(wire.index, MAX_STATEMENTS) };
  for (const some of chunk([...new Map(claims.map((claim) => [toKey(claim), claim]))], CONCURRENT_CLAIMS)) {
    const results = await Promise.allSettled(
      some.map(async ([key, { source, claim }]) => checks.set(key, await checkInArchive(batched, source, claim))),
    );
    const errors = results.flatMap((result) => (result.status === "rejected" ? [result.reason] : []));
    for (const error of errors) if (!(error instanceof BudgetError)) throw error;
    if (errors.length > 0) break;
  }
  return checks;
}

function toEntry(text: string, claim: AttributedClaim, checks: Checks): Entry {
  const { source } = claim;
  if (isCheckable(source) && !checks.has(toKey(claim))) return { text, ...UNCHECKED, publication_name: source };
  const check = checks.get(toKey(claim));
  return {
    text,
    publication_name: source === server.publisher && check ? check.story.original_publisher : truncate(source, 100),
    verdict: decideVerdict(isCheckable(source), check),
    supported: isSupported(check),
    problems: check?.problems ?? [],
    story_id: check?.story.chatbotnews_id ?? null,
    citation: check?.story.citation_objects.layered_ready ?? null,
  };
}

function describeSkipped(attributed: readonly Entry[]): string | undefined {
  const skipped = attributed.filter(({ verdict }) => verdict === null);
  if (!skipped[0]) return undefined;
  return (
    `PARTIAL: the draft has more attributions than one call can check, so ${skipped.length} of ${attributed.length} ` +
    `were not checked. Send it again from ${quote(skipped[0].text)} on.`
  );
}

/** Says which publications are not read, which matches are old, and what could not be searched. */
async function describeArchive(
  wire: ServedWire,
  claims: readonly AttributedClaim[],
  checks: Checks,
): Promise<(string | undefined)[]> {
  const checked = claims.filter((claim) => checks.has(toKey(claim)));
  const unmatched = checked.filter((claim) => !checks.get(toKey(claim))?.isFromPublisher);
  const notices: (string | undefined)[] = [];
  for (const name of new Set(unmatched.map(({ source }) => findPublication(source)?.name))) {
    notices.push(await getCoverageNotice(wire, name));
  }
  const old = new Set(
    checked.flatMap((claim) => {
      const story = checks.get(toKey(claim))?.story;
      return story ? describeMatch(wire, story).map((notice) => `${notice} (${story.chatbotnews_id})`) : [];
    }),
  );
  const more = old.size - MAX_OLD_MATCHES_NOTED;
  return [
    ...notices,
    ...[...old].slice(0, MAX_OLD_MATCHES_NOTED),
    more > 0
      ? `OLD: so are ${more} more of the matching stories. Check their dates with ${toolNames.getStory}.`
      : undefined,
    ...(unmatched.length > 0 ? listGaps(wire, {}) : []),
  ];
}

/** Leaves out what matters least until the result fits. `supported` still stands for the whole draft. */
function fitToTokens(output: VerifyTextOutput): VerifyTextOutput {
  if (fits(output)) return output;
  const cut = output.sentences.map((entry) => ({
    ...entry,
    text: truncate(entry.text, entry.supported === false ? FAILED_TEXT_CHARS : EXCERPT_CHARS),
  }));
  const shortened = addNotices({ ...output, sentences: cut }, ["SHORTENED to fit one result: long sentences are cut."]);
  if (fits(shortened)) return shortened;

  const entries = cut.map((entry) => (entry.supported ? { ...entry, citation: null } : entry));
  const [failed, passed, unchecked] = groupBySupport(entries);
  const byPriority = [...failed, ...passed, ...unchecked];
  const listFirst = (count: number): VerifyTextOutput => {
    const kept = new Set(byPriority.slice(0, count));
    const notice = [
      "SHORTENED to fit one result: long sentences are cut, and supported ones come without their citation.",
      count < entries.length &&
        `Only ${count} of ${entries.length} sentences are listed. In the whole draft, ${failed.length} are not supported, ${passed.length} are supported and ${unchecked.length} are unchecked.`,
      count < failed.length &&
        `PARTIAL: ${failed.length - count} of those that are not supported are left out. Fix these, and send the draft again.`,
    ];
    return addNotices({ ...output, sentences: entries.filter((entry) => kept.has(entry)) }, [
      notice.filter(Boolean).join(" "),
    ]);
  };
  let count = Math.min(entries.length, MAX_ENTRIES);
  while (count > 0 && !fits(listFirst(count))) count = Math.floor(count * 0.9);
  return listFirst(count);
}

function groupBySupport(entries: readonly Entry[]): [failed: Entry[], passed: Entry[], unchecked: Entry[]] {
  const select = (value: boolean | null): Entry[] => entries.filter(({ supported }) => supported === value);
  return [select(false), select(true), select(null)];
}

function fits(output: VerifyTextOutput): boolean {
  const structured = JSON.stringify(output);
  return (
    structured.length < limits.structured_chars - RESERVED_TOKENS &&
    estimateTokens(structured + JSON.stringify(formatText(output))) <= limits.result_tokens - RESERVED_TOKENS
  );
}

function formatText({ supported, sentences, notices = [], wire }: VerifyTextOutput): string {
  const [failed, passed, unchecked] = groupBySupport(sentences);
  const summary =
    supported || sentences.some(({ publication_name }) => publication_name !== null)
      ? `Listed below: ${failed.length} not supported, ${passed.length} supported, ${unchecked.length} unchecked.`
      : "No sentence attributes anything to a publication, so nothing was checked.";
  return formatAnswer(supported, wire, `${summary} ${SCOPE}`, ...notices, sentences.map(formatEntry).join("\n"));
}

function formatEntry({
  text,
  publication_name: name,
  verdict,
  supported,
  problems,
  story_id: id,
  citation,
}: Entry): string {
  if (verdict === null) return `Unchecked: ${truncate(text, EXCERPT_CHARS)}`;
  if (supported) return `Supported (${name}, ID ${id}): ${truncate(text, EXCERPT_CHARS)}`;
  return [
    `NOT SUPPORTED: ${truncate(text, FAILED_TEXT_CHARS)}`,
    `Verdict: ${verdict}. ${name} ${FINDINGS[verdict]}.`,
    ...problems.map(formatProblem),
    ...(citation ? [`Safe to use instead (ID ${id}): ${citation}`] : []),
  ].join("\n  ");
}
