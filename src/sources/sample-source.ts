import { addDays, DAY_MS, dayOf, instantOf } from "../wire/dates.ts";
import { SAMPLE_MARK } from "../wire/escaping.ts";
import { finish } from "../wire/steps.ts";
import { digest } from "../wire/story-ids.ts";
import type { Wire } from "../wire/wire.ts";
import { readWire } from "../wire/wire-reading.ts";
import { SAMPLE_DAYS, type SampleStory } from "./sample-stories.ts";
import type { Reading, Source } from "./source.ts";

/** A week of invented stories that ends at the moment it is loaded, and is dated anew each day. */
export function sampleSource(refreshSeconds: number, now: () => number): Source {
  let reading: Reading | undefined;
  return {
    name: "sample",
    publicName: "sample",
    refreshSeconds,
    origin: "sample",
    read: async () => {
      const time = now();
      if (reading?.current.date === dayOf(time)) return reading;
      const [today = [], ...earlier] = SAMPLE_DAYS;
      const history = earlier.map((stories, index) => sampleWire(stories, addDays(dayOf(time), -index - 1), time));
      reading = { current: sampleWire(today, dayOf(time), time), history };
      return reading;
    },
  };
}

function sampleWire(stories: readonly SampleStory[], date: string, now: number): Wire {
  const start = Date.parse(date);
  const end = Math.min(now, start + DAY_MS - 1000);
  const entries = stories.map(([publisher, headline, summary], index) => {
    const id = `sample-${digest(headline, 8)}`;
    const time = start + ((end - start) * (index + 1)) / (stories.length + 1);
    return {
      id,
      publisher,
      headline: `${SAMPLE_MARK} ${headline}`,
      summary: summary && `${SAMPLE_MARK} ${summary}`,
      url: `https://example.com/${id}`,
      published_at: instantOf(time),
    };
  });
  return finish(readWire({ wire_date: date, generated_at: instantOf(end), stories: entries }, "sample", now));
}
