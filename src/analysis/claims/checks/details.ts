// Finds what else a claim asserts that the story lacks. A paraphrase changes a word here and there, while an added
// fact brings a phrase of its own, or a word that is a fact by itself.

import { type Alignment, findClaimWords, intersects, isFound } from "../align.ts";
import { getLexicon } from "../lexicon/senses.ts";
import { isListed, type Word } from "../parse-sentence.ts";
import { type Finding, groupRuns } from "./problem.ts";

/** This many missing words in a row are an added phrase. */
const MAX_RUN = 2;
/** The share of a claim's words that may be missing. */
const MAX_MISSING_SHARE = 0.4;

export function checkDetails(alignment: Alignment, reported: ReadonlySet<Word>): Finding[] {
  const content = alignment.claim.words.filter(
    (word) => word.kind === "content" || word.kind === "name" || word.kind === "figure",
  );
  const missing = content.filter((word) => word.kind === "content" && !isFound(alignment, word) && !reported.has(word));
  const runs = groupRuns(
    missing,
    (word, previous) => content.indexOf(word) === content.indexOf(previous) + 1 && word.clause === previous.clause,
  );
  const plain = alignment.claim.words.filter(
    (word) => word.kind === "content" || word.kind === "figure" || (word.kind === "light" && isFound(alignment, word)),
  );
  const isLoose = missing.length > MAX_MISSING_SHARE * plain.length;
  return runs.flatMap((run): Finding[] => {
    const contrast = run.flatMap((word) => findContrast(alignment, word) ?? []);
    const isAdded =
      isLoose ||
      run.length >= MAX_RUN ||
      contrast.length > 0 ||
      run.some((word) => isListed(word, getLexicon().material));
    return isAdded ? [{ kind: "detail", claimWords: run, storyWords: contrast.slice(0, 1) }] : [];
  });
}

/** Another thing of the same kind, which the story has and the claim lacks: "video" for "image". */
function findContrast(alignment: Alignment, word: Word): Word | undefined {
  const others = word.entries.flatMap((entry) => getLexicon().contrasts.get(entry) ?? []);
  return alignment.storyWords.find(
    (other) => !other.figure && intersects(other.entries, others) && findClaimWords(alignment, other).length === 0,
  );
}
