import { expect, test } from "vitest";
import { createFeedSource } from "../../../src/ingest/sources/feed-source.ts";
import { HOUR, hoursAgo, item, NOW, rss } from "../../support/feed-documents.ts";
import { createTestFeedSource, listHeadlines, respondWith, serveFeeds } from "../../support/feed-server.ts";

const good = rss([item({ title: "Good" })]);
const other = rss([item({ title: "Other", pubDate: hoursAgo(40) })]);

function endless(response) {
  const write = () => response.write(" ".repeat(2 ** 20));
  response.on("drain", write);
  write();
}

function dropped(response) {
  response.writeHead(200, { "content-length": 9999 }).write("<rss>", () => response.destroy());
}

test.each([
  ["a 5xx", respondWith(502), /HTTP 502/],
  ["an HTML page", "<!DOCTYPE html><html><body><rss></rss>Just a moment", /HTML page/],
  ["JSON", '{"error": 1}', /not an RSS or Atom feed/],
  ["nothing", "", /empty/],
  ["truncated XML", other.slice(0, -12), /cut short/],
  ["deep nesting", rss([item({ extra: "<a>".repeat(100_000) })]), /nested/],
  ["too many items", rss(Array(10_001).fill("<item/>")), /more than 10000 items/],
  ["an endless body", endless, /larger than the limit/],
  ["a dropped connection", dropped, /connection failed/],
  ["a redirect loop", (response, { url }) => respondWith(302, { location: url })(response), /redirect/],
  ["a 304 to an unconditional request", respondWith(304), /HTTP 304/],
])("a feed that responds with %s fails without affecting the others", async (_, answer, cause) => {
  const { current, problems } = await (await createTestFeedSource({ Wired: good, ZDNet: answer })).read();
  expect(listHeadlines(current)).toEqual(["Good"]);
  expect(problems).toEqual([expect.stringMatching(/^ZDNet \(http:/)]);
  expect(problems[0]).toMatch(cause);
});

test.each([
  ["never responds", () => {}],
  ["stalls in its body", (response) => response.write("<rss>")],
])("a feed that %s times out without affecting the others", async (_, slow) => {
  const { getUrl } = await serveFeeds({ slow });
  const feeds = [
    { publisher: "Wired", url: getUrl("good") },
    { publisher: "ZDNet", url: getUrl("slow") },
  ];
  // The good feed is served from memory, so that it cannot miss the short timeout on a busy machine.
  const fetchFeed = async (url, init) => (url === getUrl("good") ? new Response(good) : fetch(url, init));
  const network = { fetch: fetchFeed, now: () => NOW, timeoutMs: 300 };
  const { current, problems } = await createFeedSource({ feeds, network }).read();
  expect(listHeadlines(current)).toEqual(["Good"]);
  expect(problems).toEqual([expect.stringMatching(/^ZDNet \(http:.*timed out/)]);
});

test("the ETag of an unparsable response is not reused", async () => {
  const cut = (response) => response.writeHead(200, { etag: '"cut"' }).end("<rss>");
  const source = await createTestFeedSource({ Wired: good, ZDNet: cut });
  await source.read();
  await source.read();
  expect(source.requests.map(({ headers }) => headers["if-none-match"])).toEqual(Array(4).fill(undefined));
});

test("a feed is not polled before its Retry-After, but the others are", async () => {
  const routes = { Wired: good, ZDNet: respondWith(429, { "retry-after": "7200" }) };
  const source = await createTestFeedSource(routes);
  await source.read();
  routes.ZDNet = other;
  source.clock.now += HOUR;
  expect((await source.read()).problems).toEqual([expect.stringContaining("pause until 2026-08-20T14:00:00Z")]);
  expect(source.requests.map(({ path }) => path).sort()).toEqual(["/feed0", "/feed0", "/feed1"]);
  source.clock.now += HOUR;
  expect(listHeadlines((await source.read()).current)).toEqual(["Good", "Other"]);
});

test("a failing feed's last items stay until they are 48 hours old", async () => {
  const routes = { Wired: good, ZDNet: other };
  const source = await createTestFeedSource(routes);
  await source.read();
  routes.ZDNet = respondWith(500);
  source.clock.now += 7 * HOUR;
  expect(listHeadlines((await source.read()).current)).toEqual(["Good", "Other"]);
  source.clock.now += 2 * HOUR;
  expect(listHeadlines((await source.read()).current)).toEqual(["Good"]);
});

test("a relative link is resolved against the address that the feed has moved to", async () => {
  const moved = rss([item({ link: "posts/one.html" })]).replace("<link>https://example.com/</link>", "");
  const { getUrl } = await serveFeeds({ "old/feed": respondWith(301, { location: "/new/feed" }), "new/feed": moved });
  const feeds = [{ publisher: "Wired", url: getUrl("old/feed") }];
  const { current } = await createFeedSource({ feeds, network: { fetch, now: () => NOW } }).read();
  expect(current.stories).toMatchObject([{ original_url: getUrl("new/posts/one.html") }]);
});
