import * as fc from "fast-check";
import { expect } from "vitest";
import { FUZZ_NOW, wireDocument } from "../../bench/fuzz/values.ts";
import { findSchemaViolation } from "../../generator/model/json-schema.ts";
import { findPublication } from "../../src/domain/roster.ts";
import { createApp } from "../../src/index.ts";
import { INTERNAL_ERROR_MESSAGE } from "../../src/mcp/errors.ts";
import { CLIENTS } from "../support/clients.ts";
import { speaker } from "../support/rpc.ts";
import { argumentsFor, model, withLiveIds } from "./manifest.ts";

const TIERS = new Map(model.roster.publications.map(({ name, tier }) => [name, tier]));
const SIX = Object.values(model.manifest.enums.CitationFormat.values).map(({ field }) => field);

/** How each filter's name binds the stories of a list. A new tool that takes one of these names is held to it. */
const FILTERS = {
  category: (story, value) => story.category === value,
  topic: (story, value) => story.topics.includes(value),
  source: (story, value) => story.original_publisher === findPublication(value).name,
  since: (story, value) => story.published_at >= value,
  until: (story, value) => story.published_at <= value,
};

function within(value, key) {
  if (typeof value !== "object" || value === null) return [];
  return [...(key in value ? [value] : []), ...Object.values(value).flatMap((inner) => within(inner, key))];
}

export function expectSoundStories(value, detail = "full") {
  for (const { original_publisher: name, original_publisher_tier: tier } of within(value, "original_publisher")) {
    expect([TIERS.has(name), tier], `${name} is on the roster, in its tier`).toEqual([true, TIERS.get(name)]);
  }
  for (const { citation_objects: citations, original_publisher } of within(value, "chatbotnews_id")) {
    const filled = Object.keys(citations).filter((field) => citations[field] !== "");
    expect(filled.sort(), "has its citations").toEqual(detail === "compact" ? ["layered_ready"] : SIX.toSorted());
    expect(citations.layered_ready, "credits its publication").toContain(original_publisher);
  }
}

/** A real SDK client on a server that has the generated wire. The reply cache is off, so a repeat is worked out anew. */
export async function withServer(document, path, use) {
  const fetch = async (url) =>
    String(url).endsWith(".json") ? Response.json(document) : new Response(null, { status: 404 });
  const app = createApp({
    wire: "http://127.0.0.1/today.json",
    fetch,
    now: () => FUZZ_NOW,
    rateLimit: 0,
    replyCache: 0,
    streams: false,
  });
  const client = await CLIENTS["SDK 1.x"](`http://127.0.0.1${path}`, (url, init) => app.fetch(new Request(url, init)));
  try {
    await use(client, (await speaker(app.fetch).read("wire://today")).stories);
  } finally {
    await client.close();
    await app.close();
  }
}

async function expectSoundCall(client, tool, args) {
  const result = await client.callTool({ name: tool.name, arguments: args });
  const [{ text }] = result.content;
  expect(await client.callTool({ name: tool.name, arguments: args }), "gives the same answer again").toEqual(result);
  expect(text, "does not fail").not.toBe(INTERNAL_ERROR_MESSAGE);
  if (result.isError) return undefined;

  const output = result.structuredContent;
  expect(findSchemaViolation(tool.output, output), "matches the manifest").toBeUndefined();
  expect(JSON.stringify(output).length, "is within budget").toBeLessThan(model.manifest.limits.structured_chars);
  expectSoundStories(output, args.detail);
  if (!tool.paged) return output;

  expect(output[tool.paged].length, "keeps to its limit").toBeLessThanOrEqual(
    args.limit ?? tool.input.properties.limit.default,
  );
  for (const story of within(output[tool.paged], "chatbotnews_id")) {
    expect(text, "says the same in its text").toContain(story.citation_objects.layered_ready);
    for (const [name, value] of Object.entries(args))
      expect(FILTERS[name]?.(story, value), `filters by ${name}`).not.toBe(false);
  }
  return output;
}

/** Every guarantee about one tool, as a property over wires and arguments. `answered` counts its successes. */
export function toolProperty(tool, answered = { count: 0 }) {
  return fc.property(wireDocument, fc.array(argumentsFor(tool), { minLength: 4, maxLength: 4 }), (document, calls) =>
    withServer(document, tool.path, async (client, stories) => {
      for (const args of calls.map((call) => withLiveIds(call, stories))) {
        let page = await expectSoundCall(client, tool, args);
        if (page) answered.count++;
        if (!page || !tool.paged) continue;
        const items = [...page[tool.paged]];
        while (page.next_cursor && items.length <= page.total) {
          page = await expectSoundCall(client, tool, { ...args, cursor: page.next_cursor });
          items.push(...page[tool.paged]);
        }
        const distinct = new Set(items.map((item) => JSON.stringify(item))).size;
        expect([items.length, distinct], "pages through every match once").toEqual([page.total, page.total]);
      }
    }),
  );
}
