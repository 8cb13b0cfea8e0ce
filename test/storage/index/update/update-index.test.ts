import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createApplication } from "../../../../src/app.ts";
import { parseSettings } from "../../../../src/config/settings.ts";
import { addDays } from "../../../../src/lib/dates/dates.ts";
import { createMemoryArchiveStore } from "../../../../src/storage/archive/store.ts";
import { openMemoryDatabase } from "../../../../src/storage/index/libsql.ts";
import { speaker } from "../../../support/rpc.ts";
import { NOW, story, wire } from "../../../support/wires.ts";

const HEADLINES = [
  "Quillon raises $40 million to build warehouse robots",
  "Quillon secures $40M funding round for warehouse robots",
  "Varnet sues Quillon over robot patents",
  "Quillon is sued by Varnet over patents for robots",
  "OpenAI launches Lantern, a speech model",
  "OpenAI unveils its Lantern speech model",
];
/** Close enough to share events, and far enough apart to fall in each part of the build order. */
const AGES = [0, 1, 2, 4, 7, 8, 31, 32, 33, 150, 151, 152, 154];
const CALLS = [
  ["search_wire", { query: "Quillon robots" }],
  ["search_wire", { query: "lantren", since: "2000-01-01", limit: 50 }],
  ["get_top_events", { since: "2000-01-01" }],
  ["get_topic_coverage", { topic: "openai", since: "2000-01-01" }],
  ["get_consensus", { headline: "Varnet sues Quillon" }],
  ["verify_citation", { publication_name: "Reuters", claim: "Quillon raised $40 million" }],
];
const TABLES = [
  "SELECT json_group_array(json_array(id, last_date, facts, citations)) FROM (SELECT * FROM stories ORDER BY id)",
  "SELECT json_group_array(json_array(key, id, event, is_duplicate, amount)) FROM listings",
  "SELECT json_group_array(rowid) FROM postings",
  "SELECT json_group_object(term, stories) FROM terms WHERE stories <> 0",
  "SELECT json_group_object(word, json_array(stories, in_lower_case)) FROM words WHERE stories <> 0",
];

/** Few ids and links, so that stories are repeated, edited and duplicated. `lateDays` dates one before its wire. */
const entry = fc.record({
  id: fc.nat(12),
  link: fc.nat(8),
  headline: fc.constantFrom(...HEADLINES),
  publisher: fc.constantFrom("Reuters", "Wired", "Axios"),
  lateDays: fc.constantFrom(0, 0, 1, 5),
  hour: fc.integer({ min: 0, max: 2 }),
});
const change = fc.record({
  age: fc.constantFrom(...AGES),
  entries: fc.array(entry, { minLength: 1, maxLength: 5 }),
  repeatsPrevious: fc.boolean(),
  deletesAge: fc.option(fc.constantFrom(...AGES), { freq: 2 }),
});

const toDate = (age) => addDays("2026-03-10", -age);
const toStories = ({ age, entries }) =>
  entries.map(({ id, link, headline, publisher, lateDays, hour }) =>
    story(`id-${id}`, {
      headline,
      original_publisher: publisher,
      original_url: `https://example.com/${link}`,
      published_at: `${toDate(age + lateDays)}T0${hour}:00:00Z`,
    }),
  );

async function open(archiveStore, deps) {
  const database = await openMemoryDatabase();
  const clock = { now: NOW };
  const settings = parseSettings({ wire: "https://wire.invalid/today.json", rateLimit: 0 });
  const { app, live } = createApplication(settings, {
    archiveStore,
    openDatabase: async () => database,
    now: () => clock.now,
    ...deps,
  });
  const refresh = async () => {
    clock.now += 300_000;
    await live.finishIndex(() => {});
    expect(live.refreshState().failures).toEqual([]);
  };
  const describe = async () => {
    const { call } = speaker(app.fetch);
    const replies = await Promise.all(CALLS.map(([name, args]) => call(name, args)));
    const description = {
      // Which wire is current depends on the source, not on the index.
      answers: replies.map(({ result }) => ({ ...result.structuredContent, wire: undefined, isError: result.isError })),
      summary: (await live.snapshot()).index.summary,
      tables: await database.read(TABLES.map((sql) => ({ sql }))),
    };
    await app.close();
    return description;
  };
  return { refresh, describe };
}

test("a rebuilt index answers exactly as one that was grown a wire at a time", async () => {
  const seen = { sharedEvents: 0, duplicates: 0 };
  const property = fc.asyncProperty(
    fc.array(change, { minLength: 4, maxLength: 10 }),
    fc.boolean(),
    fc.constantFrom(1, 60, 3000),
    async (changes, isInOrder, storiesPerStep) => {
      const store = createMemoryArchiveStore();
      let current = wire([]);
      const fetch = async (url) =>
        String(url).endsWith("today.json") ? Response.json(current) : new Response(null, { status: 404 });
      const grown = await open(store, { fetch });
      const ordered = isInOrder ? changes.toSorted((left, right) => right.age - left.age) : changes;
      for (const next of [...ordered, { ...changes[0], age: 0, deletesAge: null }]) {
        const stories = [...toStories(next), ...((next.repeatsPrevious && current.stories) || [])];
        current = wire(stories, { wire_date: toDate(next.age), generated_at: `${toDate(next.age)}T11:00:00Z` });
        if (next.deletesAge !== null) await store.setAside(toDate(next.deletesAge));
        await grown.refresh();
      }
      const rebuilt = await open(store, { isArchiveOnly: true, storiesPerStep });
      await rebuilt.refresh();
      const expected = await grown.describe();
      expect(await rebuilt.describe()).toEqual(expected);
      expect(expected.answers.filter(({ isError }) => isError)).toEqual([]);
      seen.sharedEvents += expected.answers[2].events.filter((event) => event.cross_source_count > 1).length;
      seen.duplicates += expected.tables[1].filter((row) => row[3]).length;
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 10 });
  expect(Math.min(seen.sharedEvents, seen.duplicates)).toBeGreaterThan(5);
});
