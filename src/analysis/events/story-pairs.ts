// Finds the pairs of stories that may report one event, and computes the features by which the event model judges them.

import { topK } from "../../lib/arrays.ts";
import { DAY_MS, HOUR_MS } from "../../lib/dates/dates.ts";
import type { Steps } from "../../lib/time-slicing.ts";
import { type AnalyzedStory, type Features, getZoneWeight, Zone } from "../text/features.ts";
import { estimateFrequency, getPriorFrequency, toIdf } from "../text/idf.ts";
import { commentaryCategories, companyByPublisher, isDictionaryWord, isSynset } from "../text/lexicon.ts";
import { compareCompanies, lacksSubject } from "./conflicts.ts";
import { NORM_SMOOTHING } from "./similarity.ts";

/** What the stories of the last days say about a term. */
interface WindowTerm {
  count: number;
  /** Leaves out the last two days, so that a name does not count for less because its own event is widely covered. */
  backgroundCount: number;
  idf: number;
  backgroundIdf: number;
  /** Near 1 if only two stories have the term, and lower with each further one. */
  exclusivity: number;
  /** The latest stories that have the term. */
  readonly recent: WindowStory[];
}

/** A story among those of the last days, with the lengths of its TF-IDF vectors. */
export interface WindowStory {
  readonly analyzed: AnalyzedStory;
  readonly time: number;
  readonly windowTerms: ReadonlyMap<string, WindowTerm>;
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
/** A term's count is scaled to a window of this size, so that it means the same on a small wire and a large one. */
const TYPICAL_WINDOW_STORIES = 250;
const EXCLUSIVITY_PRIOR_STORIES = 60;

/** `added` are the stories of one day, and `earlier` those of the days before it. Both are oldest first. */
export function* findPairs(earlier: readonly AnalyzedStory[], added: readonly AnalyzedStory[]): Steps<StoryWindow> {
  const all = [...earlier, ...added];
  const day = Math.floor(Date.parse(added[0]?.story.published_at ?? "") / DAY_MS);
  const windowTerms = yield* weighTerms(all, (day - 1) * DAY_MS);
  const stories: WindowStory[] = [];
  const pairs: StoryPair[] = [];
  for (const analyzed of all) {
    const story = toWindowStory(analyzed, windowTerms);
    if (stories.push(story) > earlier.length) for (const other of findCandidates(story)) pairs.push([other, story]);
    for (const term of analyzed.features.terms.keys()) {
      const { recent } = windowTerms.get(term) as WindowTerm;
      if (recent.push(story) > MAX_RECENT_PER_TERM) recent.shift();
    }
    yield;
  }
  return { stories, pairs };
}

/** The features are the same in either order. After a change to them, run `npm run train`. */
export function describePair(a: WindowStory, b: WindowStory) {
  const [{ story: storyA, features: featuresA }, { story: storyB, features: featuresB }] = [a.analyzed, b.analyzed];
  let [product, backgroundProduct, leadProduct, phraseProduct, exclusivity] = [0, 0, 0, 0, 0];
  for (const [term, zoneA] of featuresA.terms) {
    const zoneB = featuresB.terms.get(term);
    if (zoneB === undefined) continue;
    const windowTerm = a.windowTerms.get(term) as WindowTerm;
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
  const isBlog = (publisher: string): boolean => companyByPublisher.has(publisher);
  return {
    cosine: Math.log(0.01 + product / (a.norm * b.norm)),
    backgroundCosine: Math.log(0.01 + backgroundProduct / (a.backgroundNorm * b.backgroundNorm)),
    leadCosine: leadProduct / (a.leadNorm * b.leadNorm),
    exclusiveTerms: Math.log(0.1 + exclusivity),
    sharedPhrases: Math.sqrt(phraseProduct),
    missingNames: Math.min(2, Math.max(weighMissingNames(a, featuresB), weighMissingNames(b, featuresA))),
    missingSubjects: Number(lacksSubject(featuresA, featuresB)) + Number(lacksSubject(featuresB, featuresA)),
    ...compareCompanies(featuresA, featuresB),
    recency: measureRecency(a, b),
    samePublisher: storyA.original_publisher === storyB.original_publisher,
    bothCorporateBlogs: isBlog(storyA.original_publisher) && isBlog(storyB.original_publisher),
    commentaries: Number(commentaryCategories.has(storyA.category)) + Number(commentaryCategories.has(storyB.category)),
  };
}

function* weighTerms(stories: readonly AnalyzedStory[], backgroundEnd: number): Steps<Map<string, WindowTerm>> {
  const terms = new Map<string, WindowTerm>();
  let backgroundStories = 0;
  for (const { story, features } of stories) {
    const inBackground = Number(Date.parse(story.published_at) < backgroundEnd);
    backgroundStories += inBackground;
    for (const term of features.terms.keys()) {
      let entry = terms.get(term);
      if (!entry) {
        entry = { count: 0, backgroundCount: 0, idf: 0, backgroundIdf: 0, exclusivity: 0, recent: [] };
        terms.set(term, entry);
      }
      entry.count++;
      entry.backgroundCount += inBackground;
    }
    yield;
  }
  for (const [term, entry] of terms) {
    const prior = getPriorFrequency(term);
    entry.idf = toIdf(estimateFrequency(entry.count, stories.length, prior));
    entry.backgroundIdf = toIdf(estimateFrequency(entry.backgroundCount, backgroundStories, prior));
    const elsewhere = estimateFrequency(Math.max(0, entry.count - 2), stories.length, prior, EXCLUSIVITY_PRIOR_STORIES);
    entry.exclusivity = 1 / (1 + TYPICAL_WINDOW_STORIES * elsewhere);
  }
  return terms;
}

function toWindowStory(analyzed: AnalyzedStory, windowTerms: ReadonlyMap<string, WindowTerm>): WindowStory {
  let [squares, backgroundSquares, leadSquares] = [NORM_SMOOTHING, NORM_SMOOTHING, NORM_SMOOTHING];
  for (const [term, zone] of analyzed.features.terms) {
    const { idf, backgroundIdf } = windowTerms.get(term) as WindowTerm;
    const zoneWeight = getZoneWeight(zone);
    squares += (idf * zoneWeight) ** 2;
    backgroundSquares += (backgroundIdf * zoneWeight) ** 2;
    if (zone !== Zone.body) leadSquares += (idf * zoneWeight) ** 2;
  }
  return {
    analyzed,
    time: Date.parse(analyzed.story.published_at),
    windowTerms,
    norm: Math.sqrt(squares),
    backgroundNorm: Math.sqrt(backgroundSquares),
    leadNorm: Math.sqrt(leadSquares),
  };
}

/** Finds the recent stories whose terms overlap most with this one's. */
function findCandidates(story: WindowStory): WindowStory[] {
  const overlaps = new Map<WindowStory, number>();
  for (const [term, zone] of story.analyzed.features.terms) {
    const { idf, recent } = story.windowTerms.get(term) as WindowTerm;
    const weight = (idf * getZoneWeight(zone)) ** 2;
    for (const other of recent) overlaps.set(other, (overlaps.get(other) ?? 0) + weight);
  }
  const score = (other: WindowStory): number =>
    ((overlaps.get(other) ?? 0) / other.norm) * (1 + measureRecency(story, other));
  return topK(overlaps.keys(), score, MAX_CANDIDATES);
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
