// The fuzz targets: fast-check properties that feed malformed input to our parsers.

import assert from "node:assert/strict";
import * as fc from "fast-check";
import { toolNames } from "../../generated/catalogue.ts";
import { Story } from "../../generated/schemas.ts";
import { groupEvents } from "../../src/analysis/events/cluster.ts";
import { publishWire } from "../../src/domain/published-wire.ts";
import { createApp } from "../../src/index.ts";
import { parseFeed } from "../../src/ingest/feeds/parse/parse-feed.ts";
import { parseWireBytes } from "../../src/ingest/parse/parse-wire.ts";
import { createClock } from "../../src/lib/dates/clock.ts";
import { formatInstant } from "../../src/lib/dates/dates.ts";
import { parseRelativeDate } from "../../src/lib/dates/parse-date.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { INTERNAL_ERROR_MESSAGE } from "../../src/mcp/errors.ts";
import { registry } from "../../src/mcp/methods/registry.ts";
import { formatDay, parseDay } from "../../src/storage/archive/day-format.ts";
import { FUZZ_NOW, mutate, newsText, repeatedText, specialText, wireDocument } from "./values.ts";

const FEED = `<rss version="2.0"><channel><title>F</title><item><title>An AI model</title><link>https://example.com/a</link>
<description>&lt;p&gt;Text.&lt;/p&gt;</description><pubDate>Tue, 10 Mar 2026 08:00:00 GMT</pubDate></item></channel></rss>`;
const DATES = [
  "2026-03-10T08:00:00+01:00",
  "Tue, 10 Mar 2026 08:00 EST",
  "31/12/9999 23:59 -12",
  "9999w",
  "1784385000",
];
const METHODS = [
  "initialize",
  "ping",
  "tools/call",
  "resources/read",
  "resources/list",
  "prompts/get",
  "completion/complete",
];

const app = createApp({ wire: "sample", rateLimit: 0, now: () => FUZZ_NOW });
const text = fc.oneof(newsText, specialText, repeatedText);

/** A parser rejects bad input with a plain Error. Anything else, such as a TypeError, is a crash. */
function rethrowIfCrash(error: unknown): undefined {
  if (!(error instanceof Error) || error.constructor !== Error) throw error;
}

/** Posts a body, and asserts that the reply is JSON or empty, and not an internal error. */
async function post(body: string): Promise<void> {
  const headers = { "content-type": "application/json" };
  const response = await app.fetch(new Request("http://localhost/mcp", { method: "POST", headers, body }));
  const reply = await response.text();
  assert.ok(response.status < 500, `HTTP ${response.status}`);
  assert.ok(response.status === 202 || JSON.parse(reply), reply);
  assert.ok(!reply.includes(INTERNAL_ERROR_MESSAGE) && !/\\n +at |node_modules/.test(reply), reply.slice(0, 300));
}

const send = (method: string, params: unknown): Promise<void> =>
  post(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }));
const callTool = (name: string, args: unknown): Promise<void> => send("tools/call", { name, arguments: args });

const argumentNames = registry.tools.flatMap((tool) => tool.arguments.map(({ name }) => name));
const message = fc.record(
  {
    jsonrpc: fc.constant("2.0"),
    id: fc.oneof(fc.nat(3), fc.jsonValue({ maxDepth: 0 })),
    method: fc.constantFrom(...METHODS, "notifications/cancelled", "subscriptions/listen", "__proto__"),
    params: fc.oneof(
      fc.jsonValue(),
      fc.record({
        name: fc.constantFrom(...[...registry.tools, ...registry.prompts].map(({ definition }) => definition.name)),
        arguments: fc.dictionary(fc.constantFrom(...argumentNames, "__proto__"), fc.oneof(text, fc.jsonValue()), {
          maxKeys: 2,
        }),
      }),
    ),
  },
  { requiredKeys: ["jsonrpc", "method"] },
);

/** One property for each parser that this project implements. */
export const FUZZ_TARGETS = {
  "wire reader": fc.property(mutate(wireDocument.map((document) => JSON.stringify(document))), async (json) => {
    const wire = await parseWireBytes(Buffer.from(json), "file", FUZZ_NOW).catch(rethrowIfCrash);
    if (!wire) return;
    for (const story of wire.stories) Story.parse(story);
    assert.equal(
      runSync(publishWire(parseDay(wire.date, formatDay(wire)), groupEvents)).sha256,
      runSync(publishWire(wire, groupEvents)).sha256,
    );
  }),
  "feed reader": fc.property(mutate(fc.constant(FEED)), (xml) => {
    try {
      for (const { headline } of runSync(parseFeed(Buffer.from(xml))).items) assert.doesNotMatch(headline, /\p{Cc}/u);
    } catch (error) {
      rethrowIfCrash(error);
    }
  }),
  dates: fc.property(mutate(fc.constantFrom(...DATES)), (spelling) => {
    const parsed = parseRelativeDate(spelling, createClock(FUZZ_NOW));
    if (parsed.problem === undefined) Story.shape.published_at.parse(formatInstant(parsed.time));
  }),
  queries: fc.property(text, text, async (words, name) => {
    await callTool(toolNames.searchWire, { query: words });
    await callTool(toolNames.getConsensus, { headline: words });
    await callTool(toolNames.verifyCitation, { publication_name: name, claim: words });
  }),
  cursors: fc.property(mutate(fc.constantFrom("3-83e64b-c8625c85", "9999999-000000-00000000")), async (cursor) => {
    await callTool(toolNames.getTopEvents, { cursor });
    await send("resources/list", { cursor });
  }),
  "resource addresses": fc.property(
    mutate(fc.constantFrom(...registry.resources.map(({ definition }) => definition.uri))),
    text,
    (uri, value) => send("resources/read", { uri: uri.replace(/\{\w+\}/, () => value) }),
  ),
  "JSON-RPC bodies": fc.property(
    mutate(fc.oneof(message, fc.array(message, { maxLength: 4 })).map((body) => JSON.stringify(body))),
    post,
  ),
};
