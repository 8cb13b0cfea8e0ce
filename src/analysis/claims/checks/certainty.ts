// Finds talks, plans, possibilities and hearsay that a claim states as done.

import { type Alignment, findClaimWords, getLikeliestMatches, getMatches, intersects, isFound } from "../align.ts";
import { isPastForm } from "../lexicon/senses.ts";
import { getNeighbor, getText, isComparison, type Sentence, type Word } from "../parse-sentence.ts";
import { type Finding, getClause } from "./problem.ts";

type Hedge = "possible" | "planned" | "future" | "hearsay" | "alleged";

/** A hedging expression, and the words that it qualifies. */
interface Cue {
  readonly hedge: Hedge;
  readonly words: readonly Word[];
  readonly scope: readonly Word[];
}

const toPattern = (alternatives: string): RegExp =>
  new RegExp(
    `^(?:${alternatives
      .trim()
      .split(/\s*\n\s*/)
      .join("|")})(?= |$)`,
  );

/** Each is matched against the lower-case words from some point of a sentence on. */
const CUES: Readonly<Record<Hedge, RegExp>> = {
  possible: toPattern(`
    could|may|might|possibly|an? possible|potential(?:ly)?|perhaps|(?:un)?likely|probably|whether|would(?! have)
    talks(?= (?:to|with|for|on|over|about)\\b|$)|in (?:\\w+ )?(?:talks|discussions|negotiations)|negotiat(?:es?|ing)|discussing|discuss(?:es|ed)(?= \\w+ing\\b)
    consider(?:s|ing|ed)?|weigh(?:s|ing|ed)?|mull(?:s|ing|ed)?|explor(?:es|ing)
    eye(?:s|ing)|contemplat(?:es|ing)|flirt(?:s|ing)
    ideas? of|thinking (?:about|of)|looking (?:at|into)|propos(?:es?|ed|ing|als?)
    (?:bills?|legislation) to|drafts?|drafting|float(?:s|ed)|threaten(?:s|ed|ing)?|hop(?:es?|ing) to`),
  planned: toPattern(`
    plans?(?= (?:to|for|on|an?|new|its|more|\\w*\\d\\w*|\\w+illion)\\b)|plann(?:ed|ing)
    intend(?:s|ing)? to|(?:aim|look)(?:s|ing)? to|seek(?:s|ing)?|sought|wants?
    (?:set|poised|about|close|slated|scheduled|ready|expected|on track|on course) to|on (?:track|course) for|near(?:s|ing)
    prepar(?:es|ing|e to)|preps|prepping|read(?:ies|ying)|gear(?:s|ing) up|head(?:s|ed|ing) (?:for|towards?)|closing in|closes in
    expects?|forecasts?|predicts?|targets|targeting|(?:tries|tried|trying|attempt(?:s|ed|ing)) to
    working on|in the works|on (?:its|the|their) way|(?:bids?|offers?) (?:to|for)
    (?:vow|pledge|promise)[sd]? to|urg(?:es?|ed|ing)|call(?:s|ed|ing) (?:for|on)|push(?:es|ing) (?:for|to)|ask(?:s|ed|ing)`),
  future: toPattern(`will|going to|agree[sd]? to|soon|upcoming|forthcoming|coming`),
  hearsay: toPattern(`
    reportedly|apparently|seemingly|purportedly|supposedly|rumou?r(?:s|ed)?|said to(?! ?$)|(?:appears?|seems?) to
    (?:sources?|people) (?:says?|said|familiar)|according to (?:sources|people)`),
  alleged: toPattern(`alleg(?:es?|ed|edly|ing|ations?)|accus(?:es?|ed|ing|ations?)|claim(?:s|ed|ing)?|suspect(?:s|ed)`),
};
/** What a claim may say in place of each hedge: another cue, or a word that is too ambiguous to be a cue in a story. */
const EQUIVALENTS: Readonly<Record<Hedge, { readonly hedges: readonly Hedge[]; readonly words: RegExp }>> = {
  possible: {
    hedges: ["possible", "planned"],
    words: toPattern(`
      can|risks?|dangers?|threats?|if|suggests?|chance|options?|idea|bill|legislation|resolution|plans?|stands?
      discussions?|negotiations?|(?:talk|pitch|pursu|warn|vow|promis|interest)\\w*`),
  },
  planned: {
    hedges: ["possible", "planned", "future"],
    words: toPattern(`
      can|should|plans?|goal|meant|designed|effort|bid|ready|verge|brink|close|hop\\w+
      (?:aim|target|expect|project|near|pursu|push|approach|demand|request|vow|pledg|promis|offer|forecast|predict)\\w*`),
  },
  future: { hedges: ["possible", "planned", "future"], words: toPattern(`deal|(?:agree|commit|announc)\\w*`) },
  hearsay: {
    hedges: ["hearsay", "possible", "planned"],
    words: toPattern(`sources?|according|said|says?|allegedly|believed|understood|thought|(?:report|leak)\\w*`),
  },
  alleged: {
    hedges: ["alleged", "hearsay", "possible"],
    words: toPattern(`
      said|according|su(?:e[sd]?|ing|it)|lawsuits?|court|account|suspicion
      (?:say|argu|contend|assert|charg|complain|blam)\\w*`),
  },
};
/** Words that say that something is settled. */
const COMPLETION = toPattern(`
  signed|signs|closed|complete[sd]?|finali[sz]e[sd]|sealed|struck|inked|concluded|confirm(?:s|ed)|agree[sd]|reached
  approved|enacted|passed|secured|launched|released|decided|already|officially|underway|finished`);
const HEARSAY_LABEL = /^(?:sources?|reports?|rumou?r|leak) ?:|[,:–—-] (?:sources?|reports?)(?: says?)?\W*$/i;
const SCOPE_END =
  /^(?:after|although|amid|as|because|but|despite|following|since|though|when|whereas|which|while|who|whose)$/;

export function checkCertainty(alignment: Alignment): Finding[] {
  const claimCues = findCues(alignment.claim);
  const storyCues = alignment.story.flatMap(findCues);
  for (const cue of storyCues) {
    const isHedged = (word: Word): boolean =>
      storyCues.some(({ hedge, words, scope }) => isSameSort(hedge, cue.hedge) && [...words, ...scope].includes(word));
    const overstated = findOverstated(alignment, cue, listKept(alignment, cue, claimCues), isHedged);
    if (overstated)
      return [{ kind: "certainty", claimWords: getClause(overstated), storyWords: [...cue.words, ...cue.scope] }];
  }
  return [];
}

/** The words by which the claim keeps one of the story's hedges. */
function listKept({ claim, same }: Alignment, { hedge, scope }: Cue, claimCues: readonly Cue[]): Word[] {
  const { hedges, words } = EQUIVALENTS[hedge];
  // A word that is copied from within the scope qualifies something else, and "can now" is no hedge.
  const isEquivalent = (word: Word): boolean =>
    words.test(word.word) && getNeighbor(word, 1)?.word !== "now" && !intersects(same.get(word) ?? [], scope);
  return [
    ...claimCues.flatMap((cue) => (hedges.includes(cue.hedge) ? cue.words : [])),
    ...claim.words.filter(isEquivalent),
  ];
}

/** The word with which the claim states as a fact what the story has only under this cue. */
function findOverstated(
  alignment: Alignment,
  cue: Cue,
  kept: readonly Word[],
  isHedged: (word: Word) => boolean,
): Word | undefined {
  const { claim, story } = alignment;
  const { hedge, scope } = cue;
  const first = cue.words[0] as Word;
  const found = claim.words.filter((word) => isAssertion(word) && isFound(alignment, word));
  const inScope = found.filter((word) => intersects(getMatches(alignment, word), scope));
  const onlyHedged = inScope.filter((word) => getLikeliestMatches(alignment, word).every(isHedged));
  const head = findHead(alignment, cue);
  const verb = onlyHedged.find((word) => head && getMatches(alignment, word).includes(head));
  const isMainPoint =
    onlyHedged.length >= Math.max(Math.min(2, found.length), inScope.length / 2, 1) &&
    inScope.length >= found.length / 2;
  const isUnhedged = (word: Word): boolean => !kept.some(({ index }) => index <= word.index);

  // A past tense before any hedge: "has bought a firm that could…".
  const isInStoryTense = (word: Word): boolean =>
    word !== verb &&
    (!first.sentence.isHeadline ||
      hedge === "future" ||
      getMatches(alignment, word).some((match) => isPastForm(match.word)));
  const past = onlyHedged.find((word) => isPastTense(word) && isUnhedged(word) && !isInStoryTense(word));
  if (past && !isAboutSource(hedge)) return past;

  if (hedge === "future") {
    const isNow = (word: Word): boolean => word.word === "now" && !isFound(alignment, word);
    return first.word === "soon" && inScope.length > 0 && kept.length === 0 ? claim.words.find(isNow) : undefined;
  }

  // A word such as "signed", when the story's main statement is hedged.
  const isLeading = first.sentence.isHeadline || (hedge === "hearsay" && first.sentence === story[1]);
  const isAtStake = isMainPoint || verb || (isLeading && (hedge !== "possible" || inScope.length > 0));
  const completion = claim.words.find(
    (word) => COMPLETION.test(word.word) && isUnhedged(word) && getMatches(alignment, word).every(isHedged),
  );
  if (completion && isAtStake && (!isAboutSource(hedge) || (hedge === "hearsay" && kept.length === 0)))
    return completion;

  // No hedge at all. "Is raising" may stand for "plans to raise".
  const isUnderWay = (word: Word): boolean =>
    isProgressiveVerb(word) && (inScope.includes(word) || !isFound(alignment, word));
  if (kept.length > 0 || (hedge === "planned" && claim.words.some(isUnderWay))) return undefined;
  return verb ?? (isMainPoint ? onlyHedged[0] : undefined);
}

function isAssertion({ kind, word }: Word): boolean {
  return kind === "function" ? word === "up" || word === "down" : kind !== "name";
}

/** The first word that a cue qualifies. In a summary, it counts only if the claim shares more of its clause. */
function findHead(alignment: Alignment, { words, scope }: Cue): Word | undefined {
  const last = words.at(-1) as Word;
  const shared = [...new Set([...scope, ...getClause(last)])].filter(
    (word) => word.kind !== "function" && findClaimWords(alignment, word).length > 0,
  );
  const head = scope.find((word) => word.index > last.index && word.kind !== "function" && word.kind !== "name");
  return last.word !== "whether" && (last.sentence.isHeadline || shared.length > 1) ? head : undefined;
}

function isAboutSource(hedge: Hedge): boolean {
  return hedge === "hearsay" || hedge === "alleged";
}

/** "Will buy" does not confirm "may buy" as done, and "reportedly bought" says nothing about either. */
function isSameSort(a: Hedge, b: Hedge): boolean {
  return a === b || isAboutSource(a) || (!isAboutSource(b) && (a !== "future" || b === "planned"));
}

function findCues({ text, words, isHeadline }: Sentence): Cue[] {
  const cues: Cue[] = [];
  if (HEARSAY_LABEL.test(text)) cues.push({ hedge: "hearsay", words: words.slice(0, 1), scope: words });
  if (/\?\W*$/.test(text) && /^(?:is|are|will|can|does|do|did|has|have|should|was)$/.test(words[0]?.word ?? "")) {
    cues.push({ hedge: "possible", words: words.slice(0, 1), scope: words });
  }
  for (const word of words) {
    if (word.kind === "name") continue;
    const rest = words
      .slice(word.index, word.index + 5)
      .map((next) => next.word)
      .join(" ");
    for (const [hedge, pattern] of Object.entries(CUES) as [Hedge, RegExp][]) {
      const length =
        pattern.exec(rest)?.[0].split(" ").length ??
        (hedge === "future" && isHeadline && isHeadlineFuture(word) ? 1 : 0);
      if (length === 0) continue;
      const after = words.slice(word.index + length);
      const end = after.findIndex(
        (next) =>
          /[;:—–]|\. /.test(next.gap) ||
          (SCOPE_END.test(next.word) && !isComparison(words, next.index)) ||
          (next.gap.includes(",") && next.index > word.index + length + 1),
      );
      // "…, sources say" qualifies what comes before it.
      const scope = hedge === "hearsay" && after.length <= 2 ? words : after.slice(0, end < 0 ? undefined : end);
      cues.push({ hedge, words: words.slice(word.index, word.index + length), scope });
    }
  }
  return cues;
}

/** "Intuit to lay off 3,000": "to" straight after the subject. */
function isHeadlineFuture(word: Word): boolean {
  const before = getClause(word).filter(({ index }) => index < word.index);
  const isSubject = (other: Word): boolean =>
    other.kind === "name" || other.word === "and" || (/^[A-Z]/.test(getText(other)) && !other.word.endsWith("s"));
  return (
    word.word === "to" &&
    before.length > 0 &&
    (before.every(isSubject) ||
      (before.at(-1)?.kind === "name" && before.every((other) => isSubject(other) || !other.word.endsWith("s"))))
  );
}

/** A past form that is a verb: not "will be sold", and not "the proposed deal". */
function isPastTense(word: Word): boolean {
  const previous = getNeighbor(word, -1)?.word ?? "";
  return (
    /^(?:has|have|had)$/.test(previous) ||
    (isPastForm(word.word) && word.gap === " " && !/^(?:be|being|is|are|an?|the|its)$/.test(previous))
  );
}

function isProgressiveVerb(word: Word): boolean {
  return (
    word.word.endsWith("ing") && [-1, -2].some((offset) => /^(?:is|are)$/.test(getNeighbor(word, offset)?.word ?? ""))
  );
}
