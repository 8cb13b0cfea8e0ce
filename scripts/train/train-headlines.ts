// Trains the headline model: which story, if any, a headline in other words is about.

import type { Story } from "../../generated/schemas.ts";
import { type EventModel, groupEvents } from "../../src/analysis/events/cluster.ts";
import {
  describeCandidates,
  type HeadlineCandidates,
  type HeadlineModel,
  MAX_HEADLINE_CANDIDATES,
} from "../../src/analysis/events/match-headline.ts";
import { type TermVector, toTermVector } from "../../src/analysis/events/similarity.ts";
import {
  extractHeadlineFeatures,
  extractStoryFeatures,
  type Features,
  getZoneWeight,
} from "../../src/analysis/text/features.ts";
import { topK } from "../../src/lib/arrays.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { type Choice, fitChoices } from "./fit.ts";
import type { Period } from "./labelled-news.ts";

interface Query {
  readonly kind: keyof typeof QUERY_WEIGHTS;
  readonly headline: string;
  /** A story of the event that the headline is about. */
  readonly about?: Story;
  /** Stories that are taken off the wire for this query. */
  readonly isHidden?: (story: Story) => boolean;
}

const PENALTY = 1;
/** Under one half, because absent headlines are weighted up. Raising it refuses more of them and finds fewer. */
const THRESHOLD = 0.4;
/** Few headlines by outside editors are labelled, so the other kinds of query are made from the stories. */
const QUERY_WEIGHTS = {
  reworded: 2.5,
  absent: 4,
  rewordedWithoutEvent: 0.3,
  storyWithSiblings: 0.15,
  storyWithoutSiblings: 0.05,
  rewordedInOtherPeriod: 0.3,
  storyInOtherPeriod: 0.15,
};
/** Every story of the other periods would add much time and little information. */
const OTHER_PERIOD_STEP = 3;

export function trainHeadlineModel(periods: readonly Period[], eventModel: EventModel): HeadlineModel {
  const choices = periods.flatMap((period) => {
    const retrieve = createRetriever(period, eventModel);
    return listQueries(period, periods).flatMap((query) => toChoice(period, query, retrieve(query)) ?? []);
  });
  const { intercept = 0, ...weights } = fitChoices(choices, (name) => (name === "intercept" ? 0 : PENALTY));
  return { intercept, weights, threshold: THRESHOLD } as HeadlineModel;
}

function listQueries(period: Period, periods: readonly Period[]): Query[] {
  const queries: Query[] = [];
  for (const { headline, storyId } of period.outsideHeadlines) {
    const about = period.stories.find((story) => story.chatbotnews_id === storyId);
    if (!about) queries.push({ kind: "absent", headline });
    else {
      const isHidden = (story: Story): boolean => period.getEvent(about).includes(story.chatbotnews_id);
      queries.push({ kind: "reworded", headline, about }, { kind: "rewordedWithoutEvent", headline, about, isHidden });
    }
  }
  for (const about of period.stories) {
    const kind = period.getEvent(about).length > 1 ? "storyWithSiblings" : "storyWithoutSiblings";
    queries.push({ kind, headline: about.headline, about, isHidden: (story) => story === about });
  }
  for (const other of periods.filter((other) => other !== period)) {
    for (const { headline } of other.stories.filter((_, at) => at % OTHER_PERIOD_STEP === 0))
      queries.push({ kind: "storyInOtherPeriod", headline });
    for (const { headline, storyId } of other.outsideHeadlines) {
      if (storyId) queries.push({ kind: "rewordedInOtherPeriod", headline });
    }
  }
  return queries;
}

/** Retrieves what the index would, but from memory and with the events of the model that is being trained. */
function createRetriever({ stories }: Period, eventModel: EventModel): (query: Query) => HeadlineCandidates {
  const all = runSync(groupEvents(stories, eventModel)).flatMap((event) =>
    event.map((story) => ({ story, features: extractStoryFeatures(story), event })),
  );
  const counts = new Map<string, number>();
  for (const { features } of all)
    for (const term of features.terms.keys()) counts.set(term, (counts.get(term) ?? 0) + 1);
  const stats = { storyCount: all.length, counts };
  return ({ headline, isHidden = () => false }) => {
    const query = toTermVector(extractHeadlineFeatures(headline), stats);
    const visible = all.filter(({ story }) => !isHidden(story));
    const candidates = topK(visible, ({ features }) => measureOverlap(query, features), MAX_HEADLINE_CANDIDATES).map(
      (candidate) => ({ ...candidate, event: candidate.event.filter((story) => !isHidden(story)) }),
    );
    return { features: query.features, isExact: false, candidates, stats };
  };
}

function measureOverlap({ weights }: TermVector, story: Features): number {
  let total = 0;
  for (const [term, weight] of weights) {
    const zone = story.terms.get(term);
    if (zone !== undefined) total += weight * weight * getZoneWeight(zone);
  }
  return total;
}

/** A choice among the candidates and "none". A story that is only related is neither right nor wrong. */
function toChoice(period: Period, { kind, about }: Query, retrieved: HeadlineCandidates): Choice | undefined {
  const alternatives = describeCandidates(retrieved).flatMap(({ candidate, values }) => {
    const relationship = about ? period.relate(about, candidate.story) : "unrelated";
    return relationship === "related"
      ? []
      : { values: { intercept: 1, ...values }, isRight: relationship === "same event" };
  });
  const expectsMatch = kind === "reworded" || kind === "storyWithSiblings";
  if (expectsMatch && !alternatives.some(({ isRight }) => isRight)) return undefined;
  return { alternatives: [...alternatives, { values: {}, isRight: !expectsMatch }], weight: QUERY_WEIGHTS[kind] };
}
