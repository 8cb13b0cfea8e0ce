import { expect, onTestFinished, test, vi } from "vitest";
import { ROSTER_FEEDS } from "../../../src/ingest/feeds/feed.ts";
import { createFeedSource } from "../../../src/ingest/sources/feed-source.ts";
import { HOUR, item, NOW, rss } from "../../support/feed-documents.ts";
import { createTestFeedSource, respondWith, serveFeeds } from "../../support/feed-server.ts";

const good = rss([item({ title: "Good" })]);

test("sends If-None-Match, and returns the same wire object after a 304", async () => {
  const conditional = (response, { headers }) =>
    headers["if-none-match"] === '"1"'
      ? respondWith(304)(response)
      : response.writeHead(200, { etag: '"1"' }).end(good);
  const source = await createTestFeedSource({ Wired: conditional });
  const first = await source.read();
  source.clock.now += HOUR;
  expect((await source.read()).current).toBe(first.current);
  expect(source.requests.map(({ headers }) => headers["if-none-match"])).toEqual([undefined, '"1"']);
});

test("an error message omits the URL's query, which may hold a key", async () => {
  const { getUrl } = await serveFeeds({ good });
  const feeds = ["good", "gone?key=secret"].map((path) => ({ publisher: "Wired", url: getUrl(path) }));
  const { problems } = await createFeedSource({ feeds, network: { fetch, now: () => NOW } }).read();
  expect(problems).toEqual([`Wired (${getUrl("gone")}): it answered HTTP 404`]);
});

test("polls every roster feed by default, and slow feeds do not block the others", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] }).setTimerTickMode("nextTimerAsync");
  onTestFinished(() => vi.useRealTimers());
  // No feed responds until all are requested, which happens only if slow downloads release their slots.
  const first = ROSTER_FEEDS.filter(({ fallback }) => !fallback);
  const pending = [];
  const requested = [];
  const fetchSlowly = (url, { signal }) =>
    new Promise((resolve, reject) => {
      signal.addEventListener("abort", reject);
      requested.push(url);
      pending.push(() => resolve(new Response(good)));
      if (pending.length === first.length) for (const respond of pending) respond();
    });
  const { problems } = await createFeedSource({ network: { fetch: fetchSlowly, now: () => NOW } }).read();
  expect(problems).toEqual([]);
  expect(requested).toEqual(first.map(({ url }) => url));
});

/** Reads the roster from memory. Each address that starts with one of `failing` answers 403. */
async function listRequests(failing, options) {
  const requested = [];
  const fetchFeed = async (url) => {
    requested.push(url);
    return failing.some((start) => url.startsWith(start)) ? new Response("", { status: 403 }) : new Response(good);
  };
  await createFeedSource({ network: { fetch: fetchFeed, now: () => NOW }, ...options }).read();
  return requested;
}

test.each([
  [[], ["api.axios.com"]],
  [["https://api.axios"], ["api.axios.com", "www.axios.com"]],
  [
    ["https://api.axios", "https://www.axios"],
    ["api.axios.com", "www.axios.com", "news.google.com"],
  ],
])("when %j fail, the fallbacks are tried in order until one answers", async (failing, hosts) => {
  const requested = (await listRequests(failing)).filter((url) => url.includes("axios"));
  expect(requested.map((url) => new URL(url).host)).toEqual(hosts);
});

test("with Google News off, it is not asked even as a fallback", async () => {
  const requested = await listRequests(["https://www.ft.com"], { googleNews: false });
  expect(requested).toHaveLength(20);
  expect(requested.filter((url) => url.includes("news.google.com"))).toEqual([]);
});

test("a new source carries on from a stored result, as on a Worker", async () => {
  const routes = {
    same: (response, { headers }) =>
      response.writeHead(headers["if-none-match"] ? 304 : 200, { etag: '"1"' }).end(good),
    other: rss([item({ title: "Other" })]),
    busy: respondWith(429, { "retry-after": "7200" }),
  };
  const { getUrl, requests } = await serveFeeds(routes);
  const feeds = Object.keys(routes).map((path) => ({ publisher: "Wired", url: getUrl(path) }));
  const read = (now, previous) => createFeedSource({ feeds, network: { fetch, now: () => now } }).read(previous);
  const stored = JSON.parse(JSON.stringify(await read(NOW)));
  routes.other = respondWith(500);
  expect((await read(NOW + HOUR, stored)).current).toBe(stored.current);
  const asked = requests.slice(3).map(({ path, headers }) => [path, headers["if-none-match"]]);
  expect(Object.fromEntries(asked)).toStrictEqual({ "/same": '"1"', "/other": undefined });
});
