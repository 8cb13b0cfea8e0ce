// Finds the pairs of stories that may report one event, and computes the features by which the event model judges them.

import { topK } from "../../lib/arrays.ts";
import { DAY_MS, HOUR_MS } from "../../lib/dates/dates.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { type AnalyzedStory, type Features, getZoneWeight, Zone } from "../text/features.ts";
import { estimateIdf, getPriorFrequency } from "../text/idf.ts";
import { commentaryCategories, companyByPublisher, isDictionaryWord, isSynset } from "../text/lexicon.ts";
import { compareCompanies, lacksSubject } from "./conflicts.ts";
import { NORM_SMOOTHING } from "./similarity.ts";

/** What the stories of the last days say about a term. */
interface WindowTerm {
  readonly text: string;
  count: number;
  /** Leaves out the last two days, so that a name does not count for less because its own event is widely covered. */
  backgroundCount: number;
  idf: number;
  backgroundIdf: number;
  /** Near 1 if only two stories have the term, and lower with each further one. */
  exclusivity: number;
  /** The stories so far that have the term, oldest first. */
  readonly recent: WindowStory[];
  /** The last story that was marked and has the term, and the term's zone in it. This spares a lookup for each pair. */
  markedBy: WindowStory | undefined;
  markedZone: Zone;
}

/** A story among those of the last days, with the lengths of its TF-IDF vectors. */
export interface WindowStory {
  readonly analyzed: AnalyzedStory;
  readonly time: number;
  readonly windowTerms: ReadonlyMap<string, WindowTerm>;
  /** The story's terms, and the zone of each. */
  readonly terms: readonly WindowTerm[];
  readonly zones: readonly Zone[];
  /** Its overlap with the story whose candidates are being found, and otherwise 0. */
  overlap: number;
  readonly norm: number;
  readonly backgroundNorm: number;
  /** Of the headline and the lead only. */
  readonly leadNorm: number;
}

export type StoryPair = readonly [earlier: WindowStory, later: WindowStory];
export type PairFeatures = ReturnType<typeof describePair>;

export interface StoryWindow {
  readonly stories: readonly WindowStory[];
  /** Each new story with the earlier ones that are most like it. */
  readonly pairs: readonly StoryPair[];
}

// These two bound the work for each story, however large the wire.
const MAX_RECENT_PER_TERM = 32;
const MAX_CANDIDATES = 10;
/** "Jensen Huang" and "GPT-5.6" each count as about one shared term, however many tokens they have. */
const CONTINUED_NAME_WEIGHT = 0.25;
const RECENCY_HOURS = 36;
/** Exclusivity is only lightly smoothed, so unlike IDF it notices an ordinary word that few stories of these days use. */
const EXCLUSIVITY_PRIOR_STORIES = 60;
/** Counts are scaled to this many stories, so that exclusivity means the same on a small wire and a large one. */
const TYPICAL_WINDOW_STORIES = 250;

/** `added` are the stories of one day, and `earlier` those of the days before it. Both are oldest first. */
export function* findPairs(earlier: readonly AnalyzedStory[], added: readonly AnalyzedStory[]): Steps<StoryWindow> {
  const all = [...earlier, ...added];
  const day = Math.floor(Date.parse(added[0]?.story.published_at ?? "") / DAY_MS);
  const { windowTerms, termsByStory } = yield* weighTerms(all, (day - 1) * DAY_MS);
  const stories: WindowStory[] = [];
  const pairs: StoryPair[] = [];
  for (const analyzed of all) {
    const story = toWindowStory(analyzed, termsByStory[stories.length] ?? [], windowTerms);
    if (stories.push(story) > earlier.length) for (const other of findCandidates(story)) pairs.push([other, story]);
    for (const { recent } of story.terms) recent.push(story);
    yield;
  }
  return { stories, pairs };
}

/** The features are the same in either order. After a change to them, run `npm run train`. */
export function describePair(a: WindowStory, b: WindowStory) {
  const { story: storyA, features: featuresA } = a.analyzed;
  const { story: storyB, features: featuresB } = b.analyzed;
  let [product, backgroundProduct, leadProduct, phraseProduct, exclusivity] = [0, 0, 0, 0, 0];
  markTerms(b);
  for (let at = 0; at < a.terms.length; at++) {
    const windowTerm = a.terms[at] as WindowTerm;
    if (windowTerm.markedBy !== b) continue;
    const { text: term, markedZone: zoneB } = windowTerm;
    const zoneA = a.zones[at] as Zone;
    const zoneWeight = getZoneWeight(zoneA) * getZoneWeight(zoneB);
    const weight = windowTerm.idf ** 2 * zoneWeight;
    const previous = featuresA.previousTerms.get(term);
    const continuesPhrase = previous !== undefined && previous === featuresB.previousTerms.get(term);
    const continuesName = continuesPhrase && !isDictionaryWord(term) && !isDictionaryWord(previous);
    product += continuesName ? weight * CONTINUED_NAME_WEIGHT : weight;
    backgroundProduct += windowTerm.backgroundIdf ** 2 * zoneWeight;
    if (zoneA !== Zone.body && zoneB !== Zone.body) leadProduct += weight;
    if (continuesName || isSynset(term)) continue;
    if (continuesPhrase) phraseProduct += weight;
    exclusivity += Math.sqrt(weight) * windowTerm.exclusivity;
  }
  const { otherCompanies, oneLacksCompanies } = compareCompanies(featuresA, featuresB);
  const isBlog = (publisher: string): boolean => companyByPublisher.has(publisher);
  return {
    cosine: Math.log(0.01 + product / (a.norm * b.norm)),
    backgroundCosine: Math.log(0.01 + backgroundProduct / (a.backgroundNorm * b.backgroundNorm)),
    leadCosine: leadProduct / (a.leadNorm * b.leadNorm),
    exclusiveTerms: Math.log(0.1 + exclusivity),
    sharedPhrases: Math.sqrt(phraseProduct),
    missingNames: Math.min(2, Math.max(weighMissingNames(a, featuresB), weighMissingNames(b, featuresA))),
    missingSubjects: Number(lacksSubject(featuresA, featuresB)) + Number(lacksSubject(featuresB, featuresA)),
    otherCompanies,
    oneLacksCompanies,
    recency: measureRecency(a, b),
    samePublisher: storyA.original_publisher === storyB.original_publisher,
    bothCorporateBlogs: isBlog(storyA.original_publisher) && isBlog(storyB.original_publisher),
    commentaries: Number(commentaryCategories.has(storyA.category)) + Number(commentaryCategories.has(storyB.category)),
  };
}

function markTerms(story: WindowStory): void {
  for (let at = 0; at < story.terms.length; at++) {
    const term = story.terms[at] as WindowTerm;
    term.markedBy = story;
    term.markedZone = story.zones[at] as Zone;
  }
}

function* weighTerms(
  stories: readonly AnalyzedStory[],
  backgroundEnd: number,
): Steps<{ windowTerms: Map<string, WindowTerm>; termsByStory: WindowTerm[][] }> {
  const termsByStory: WindowTerm[][] = [];
  const terms = new Map<string, WindowTerm>();
  let backgroundStories = 0;
  for (const { story, features } of stories) {
    const inBackground = Number(Date.parse(story.published_at) < backgroundEnd);
    backgroundStories += inBackground;
    const storyTerms: WindowTerm[] = [];
    termsByStory.push(storyTerms);
    for (const term of features.terms.keys()) {
      let entry = terms.get(term);
      if (!entry) {
        entry = {
          text: term,
          count: 0,
          backgroundCount: 0,
          idf: 0,
          backgroundIdf: 0,
          exclusivity: 0,
          recent: [],
          markedBy: undefined,
          markedZone: Zone.body,
        };
        terms.set(term, entry);
      }
      storyTerms.push(entry);
      entry.count++;
      entry.backgroundCount += inBackground;
    }
    yield;
  }
  for (const [term, entry] of terms) {
    const prior = getPriorFrequency(term);
    entry.idf = estimateIdf(prior, entry.count, stories.length);
    entry.backgroundIdf = estimateIdf(prior, entry.backgroundCount, backgroundStories);
    const elsewhere = Math.max(0, entry.count - 2) + EXCLUSIVITY_PRIOR_STORIES * prior;
    entry.exclusivity = 1 / (1 + (TYPICAL_WINDOW_STORIES * elsewhere) / (stories.length + EXCLUSIVITY_PRIOR_STORIES));
  }
  return { windowTerms: terms, termsByStory };
}

function toWindowStory(
  analyzed: AnalyzedStory,
  terms: readonly WindowTerm[],
  windowTerms: ReadonlyMap<string, WindowTerm>,
): WindowStory {
  let [squares, backgroundSquares, leadSquares] = [NORM_SMOOTHING, NORM_SMOOTHING, NORM_SMOOTHING];
  const zones = [...analyzed.features.terms.values()];
  for (let at = 0; at < terms.length; at++) {
    const { idf, backgroundIdf } = terms[at] as WindowTerm;
    const zone = zones[at] as Zone;
    const zoneWeight = getZoneWeight(zone);
    squares += (idf * zoneWeight) ** 2;
    backgroundSquares += (backgroundIdf * zoneWeight) ** 2;
    if (zone !== Zone.body) leadSquares += (idf * zoneWeight) ** 2;
  }
  return {
    analyzed,
    time: Date.parse(analyzed.story.published_at),
    windowTerms,
    terms,
    zones,
    overlap: 0,
    norm: Math.sqrt(squares),
    backgroundNorm: Math.sqrt(backgroundSquares),
    leadNorm: Math.sqrt(leadSquares),
  };
}

/** Finds the recent stories whose terms overlap most with this one's. */
function findCandidates(story: WindowStory): WindowStory[] {
  const others: WindowStory[] = [];
  story.terms.forEach(({ idf, recent }, position) => {
    const weight = (idf * getZoneWeight(story.zones[position] as Zone)) ** 2;
    for (let at = Math.max(0, recent.length - MAX_RECENT_PER_TERM); at < recent.length; at++) {
      const other = recent[at] as WindowStory;
      if (other.overlap === 0) others.push(other);
      other.overlap += weight;
    }
  });
  const score = (other: WindowStory): number => (other.overlap / other.norm) * (1 + measureRecency(story, other));
  const candidates = topK(others, score, MAX_CANDIDATES);
  for (const other of others) other.overlap = 0;
  return candidates;
}

/** 1 for stories published together, and near 0 after some days. */
function measureRecency(a: WindowStory, b: WindowStory): number {
  return Math.exp(-Math.abs(a.time - b.time) / HOUR_MS / RECENCY_HOURS);
}

/** The summed IDF of the names in a story's headline that another story lacks. */
function weighMissingNames({ analyzed, windowTerms }: WindowStory, other: Features): number {
  let total = 0;
  for (const name of analyzed.features.names) if (!other.terms.has(name)) total += windowTerms.get(name)?.idf ?? 0;
  return total;
}
