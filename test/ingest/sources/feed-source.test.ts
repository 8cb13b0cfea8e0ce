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
  const pending = [];
  const requested = [];
  const fetchSlowly = (url, { signal }) =>
    new Promise((resolve, reject) => {
      signal.addEventListener("abort", reject);
      requested.push(url);
      pending.push(() => resolve(new Response(good)));
      if (pending.length === ROSTER_FEEDS.length) for (const respond of pending) respond();
    });
  const { problems } = await createFeedSource({ network: { fetch: fetchSlowly, now: () => NOW } }).read();
  expect(problems).toEqual([]);
  expect(requested).toEqual(ROSTER_FEEDS.map(({ url }) => url));
});
