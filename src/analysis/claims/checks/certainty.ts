// Finds talks, plans, possibilities and hearsay that a claim states as done.

import { type Alignment, findClaimWords, getLikeliestMatches, getMatches, intersects, isFound } from "../align.ts";
import { isPastForm } from "../lexicon/senses.ts";
import { getNeighbor, getText, type Sentence, type Word } from "../parse-sentence.ts";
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
    talks(?= (?:to|with|for|on|over|about)\\b|$)|in (?:\\w+ )?(?:talks|discussions|negotiations)|negotiat(?:es?|ing)|discussing
    consider(?:s|ing|ed)?|weigh(?:s|ing|ed)?|mull(?:s|ing|ed)?|explor(?:es|ing)|eye(?:s|ing)|contemplat(?:es|ing)|flirt(?:s|ing)
    ideas? of|thinking (?:about|of)|looking (?:at|into)|propos(?:es?|ed|ing|als?)|(?:bills?|legislation) to|drafts?|drafting|float(?:s|ed)|threaten(?:s|ed|ing)?|hop(?:es?|ing) to`),
  planned: toPattern(`
    plans?(?= (?:to|for|on|an?|new|its|more|\\w*\\d\\w*|\\w+illion)\\b)|plann(?:ed|ing)|intend(?:s|ing)? to|(?:aim|look)(?:s|ing)? to|seek(?:s|ing)?|sought|wants?
    (?:set|poised|about|close|slated|scheduled|ready|expected|on track|on course) to|on (?:track|course) for|near(?:s|ing)
    prepar(?:es|ing|e to)|preps|prepping|read(?:ies|ying)|gear(?:s|ing) up|head(?:s|ed|ing) (?:for|towards?)|closing in|closes in
    expects?|forecasts?|predicts?|targets|targeting|(?:tries|tried|trying|attempt(?:s|ed|ing)) to|working on|in the works|on (?:its|the|their) way|(?:bids?|offers?) (?:to|for)
    (?:vow|pledge|promise)[sd]? to|urg(?:es?|ed|ing)|call(?:s|ed|ing) (?:for|on)|push(?:es|ing) (?:for|to)|ask(?:s|ed|ing)`),
  future: toPattern(`will|going to|agree[sd]? to|soon|upcoming|forthcoming|coming`),
  hearsay: toPattern(`
    reportedly|apparently|seemingly|purportedly|supposedly|rumou?r(?:s|ed)?|said to(?! ?$)|(?:appears?|seems?) to
    (?:sources?|people) (?:says?|said|familiar)|according to (?:sources|people)`),
  alleged: toPattern(`alleg(?:es?|ed|edly|ing|ations?)|accus(?:es?|ed|ing|ations?)|claim(?:s|ed|ing)?|suspect(?:s|ed)`),
};
/** What a claim may say instead of each hedge, beside another cue. These are too ambiguous to be cues in a story. */
const EQUIVALENTS: Readonly<Record<Hedge, { readonly hedges: readonly Hedge[]; readonly words: RegExp }>> = {
  possible: {
    hedges: ["possible", "planned"],
    words:
      /^(?:can|risks?|dangers?|threats?|if|suggests?|chance|options?|idea|bill|legislation|resolution|draft|plans?|discussions?|negotiations?|talk\w*|pitch\w*|pursu\w+|warn\w*|vow\w*|promis\w+|stands?|interest\w*)$/,
  },
  planned: {
    hedges: ["possible", "planned", "future"],
    words:
      /^(?:can|should|plans?|aim\w*|goal|meant|designed|effort|bid|target\w*|expect\w*|project\w*|ready|verge|brink|close|near\w*|pursu\w+|push\w*|approach\w*|hop\w+|demand\w*|request\w*|(?:vow|pledg|promis|offer|forecast|predict)\w*)$/,
  },
  future: { hedges: ["possible", "planned", "future"], words: /^(?:deal|agree\w*|commit\w*|announc\w+)$/ },
  hearsay: {
    hedges: ["hearsay", "possible", "planned"],
    words: /^(?:report\w*|sources?|according|said|says?|allegedly|believed|understood|thought|leak\w*)$/,
  },
  alleged: {
    hedges: ["alleged", "hearsay", "possible"],
    words:
      /^(?:say\w*|said|according|argu\w+|contend\w*|assert\w*|su(?:e[sd]?|ing|it)|lawsuits?|complaint|court|charg\w+|complain\w*|account|suspicion|blam\w+)$/,
  },
};
/** Verbs that say that something is settled. */
const COMPLETION =
  /^(?:signed|signs|closed|completed?s?|finali[sz]e[sd]|sealed|struck|inked|concluded|confirm(?:s|ed)|agree[sd]|reached|approved|enacted|passed|secured|launched|released|decided|already|officially|underway|finished)$/;
const HEARSAY_LABEL = /^(?:sources?|reports?|rumou?r|leak) ?:|[,:–—-] (?:sources?|reports?)(?: says?)?\W*$/i;
const SCOPE_END =
  /^(?:after|although|amid|as|because|but|despite|following|since|though|when|whereas|which|while|who|whose)$/;

export function checkCertainty(alignment: Alignment): Finding[] {
  const claimCues = findCues(alignment.claim);
  const storyCues = alignment.story.flatMap(findCues);
  const asserted = alignment.claim.words.filter(
    (word) => word.kind !== "name" && (word.kind !== "function" || /^(?:up|down)$/.test(word.word)),
  );
  const isHedged = (word: Word, hedge: Hedge): boolean =>
    storyCues.some((cue) => isSameSort(cue.hedge, hedge) && (cue.scope.includes(word) || cue.words.includes(word)));

  for (const { hedge, words, scope } of storyCues) {
    const { hedges, words: equivalents } = EQUIVALENTS[hedge];
    const kept = [
      ...claimCues.flatMap((cue) => (hedges.includes(cue.hedge) ? cue.words : [])),
      // A word that is copied from within the scope qualifies something else.
      ...alignment.claim.words.filter(
        (word) =>
          equivalents.test(word.word) &&
          getNeighbor(word, 1)?.word !== "now" &&
          !intersects(alignment.same.get(word) ?? [], scope),
      ),
    ];
    const inScope = asserted.filter((word) => getMatches(alignment, word).some((match) => scope.includes(match)));
    const onlyHedged = inScope.filter((word) =>
      getLikeliestMatches(alignment, word).every((match) => isHedged(match, hedge)),
    );
    const found = asserted.filter((word) => isFound(alignment, word));
    const head = scope.find(
      (word) => word.index > (words.at(-1)?.index ?? 0) && word.kind !== "function" && word.kind !== "name",
    );
    // One shared word in a summary is too little to say that the claim is about this part of it.
    const isAboutScope =
      words[0]?.sentence.isHeadline ||
      [...new Set([...scope, ...getClause(words[0] as Word)])].filter(
        (word) => word.kind !== "function" && findClaimWords(alignment, word).length > 0,
      ).length > 1;
    const verb = onlyHedged.find((word) => isAboutScope && head && getMatches(alignment, word).includes(head));
    const isMainPoint =
      onlyHedged.length >= Math.min(2, found.length || 1) &&
      inScope.length >= found.length / 2 &&
      onlyHedged.length >= inScope.length / 2;
    const isAboutTime = hedge !== "hearsay" && hedge !== "alleged";
    const isBeforeCue = (word: Word): boolean => !kept.some(({ index }) => index <= word.index);
    const isDone = (word: Word): boolean => isPastTense(word) && isBeforeCue(word);

    const completion = alignment.claim.words.find(
      (word) =>
        COMPLETION.test(word.word) &&
        isBeforeCue(word) &&
        getMatches(alignment, word).every((match) => isHedged(match, hedge)),
    );
    const isProgressive =
      hedge === "planned" &&
      alignment.claim.words.some(
        (word) => isProgressiveVerb(word) && (inScope.includes(word) || !isFound(alignment, word)),
      );
    const isLeading =
      words[0]?.sentence.isHeadline || (hedge === "hearsay" && words[0]?.sentence === alignment.story[1]);
    const isNow = words[0]?.word === "soon" && inScope.length > 0 && kept.length === 0;
    const now = isNow && alignment.claim.words.find((word) => word.word === "now" && !isFound(alignment, word));
    const overstated =
      now ||
      (isAboutTime && verb && isDone(verb) && verb) ||
      (hedge !== "alleged" &&
        hedge !== "future" &&
        (isAboutTime || kept.length === 0) &&
        (isMainPoint || verb || (hedge !== "possible" && isLeading) || (isLeading && inScope.length > 0)) &&
        completion) ||
      (hedge !== "future" && kept.length === 0 && !isProgressive && (verb ?? (isMainPoint && onlyHedged[0])));
    if (overstated) {
      return [{ kind: "certainty", claimWords: getClause(overstated), storyWords: [...words, ...scope] }];
    }
  }
  return [];
}

/** "Will buy" does not confirm "may buy" as done, and "reportedly bought" says nothing about either. */
function isSameSort(a: Hedge, b: Hedge): boolean {
  const isAboutSource = (hedge: Hedge): boolean => hedge === "hearsay" || hedge === "alleged";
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
          (SCOPE_END.test(next.word) && !isComparison(next)) ||
          (next.gap.includes(",") && next.index > word.index + length + 1),
      );
      // "…, sources say" qualifies what comes before it.
      const scope = hedge === "hearsay" && after.length <= 2 ? words : after.slice(0, end < 0 ? undefined : end);
      cues.push({ hedge, words: words.slice(word.index, word.index + length), scope });
    }
  }
  return cues;
}

function isComparison(word: Word): boolean {
  return word.word === "as" && [-2, 2].some((offset) => getNeighbor(word, offset)?.word === "as");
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
