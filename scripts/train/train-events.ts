// Trains the event model: whether two stories report one event.

import { type EventModel, getDay, MAX_EVENT_DAYS } from "../../src/analysis/events/cluster.ts";
import { describePair, findPairs } from "../../src/analysis/events/story-pairs.ts";
import { extractStoryFeatures } from "../../src/analysis/text/features.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { type Example, fitExamples } from "./fit.ts";
import type { Period } from "./labelled-news.ts";

const PENALTY = 0.02;
/** Calling two unrelated stories one event is the worst error. */
const EXAMPLE_WEIGHTS = { "same event": 1, related: 1, unrelated: 2 };
/** Low, because it applies to a mean over pairs. Raising it gives up recall for precision. */
const THRESHOLD = 0.28;

export function trainEventModel(periods: readonly Period[]): EventModel {
  return { ...fitExamples(periods.flatMap(listExamples), PENALTY), threshold: THRESHOLD } as EventModel;
}

/** The pairs that the index would consider, a day at a time. */
function listExamples(period: Period): Example[] {
  const analyzed = period.stories.map((story) => ({
    story,
    features: extractStoryFeatures(story),
    day: getDay(story),
  }));
  return [...new Set(analyzed.map(({ day }) => day))].flatMap((today) => {
    const earlier = analyzed.filter(({ day }) => day < today && day >= today - MAX_EVENT_DAYS);
    const added = analyzed.filter(({ day }) => day === today);
    return runSync(findPairs(earlier, added)).pairs.map(([a, b]) => {
      const relationship = period.relate(a.analyzed.story, b.analyzed.story);
      return {
        values: describePair(a, b),
        isPositive: relationship === "same event",
        weight: EXAMPLE_WEIGHTS[relationship],
      };
    });
  });
}
