import { expect, test } from "vitest";
import { ROSTER_FEEDS } from "../../src/ingest/feeds/feed.ts";
import { createFeedSource } from "../../src/ingest/sources/feed-source.ts";
import { createTaskQueue } from "../../src/lib/task-queue.ts";
import { HOUR, hoursAgo, item, NOW, rss } from "./documents.ts";
import { headlinesOf, serve, sourceOver, status } from "./publishers.ts";

const good = rss([item({ title: "Good" })]);
const other = rss([item({ title: "Other", pubDate: hoursAgo(40) })]);

function endless(response) {
  const pour = () => response.write(" ".repeat(2 ** 20));
  response.on("drain", pour);
  pour();
}

function dropped(response) {
  response.writeHead(200, { "content-length": 9999 }).write("<rss>", () => response.destroy());
}

test.each([
  ["a 5xx", status(502), /HTTP 502/],
  ["an HTML page", "<!DOCTYPE html><html><body><rss></rss>Just a moment", /HTML page/],
  ["JSON", '{"error": 1}', /not an RSS or Atom feed/],
  ["nothing", "", /empty/],
  ["cut XML", other.slice(0, -12), /cut short/],
  ["deep nesting", rss([item({ extra: "<a>".repeat(100_000) })]), /nested/],
  ["too many items", rss(Array(10_001).fill("<item/>")), /more than 10000 items/],
  ["an endless body", endless, /larger than the limit/],
  ["a dropped connection", dropped, /connection failed/],
  ["a redirect loop", (response, { url }) => status(302, { location: url })(response), /redirect/],
  ["a 304 that nobody asked for", status(304), /HTTP 304/],
  ["silence", () => {}, /timed out/, 2000],
  ["a body that stalls", (response) => response.write("<rss>"), /timed out/, 2000],
])("a feed that answers with %s costs only its own stories", async (_, answer, cause, timeoutMs) => {
  const { current, problems } = await (await sourceOver({ Wired: good, ZDNet: answer }, { timeoutMs })).read();
  expect(headlinesOf(current)).toEqual(["Good"]);
  expect(problems).toEqual([expect.stringMatching(/^ZDNet \(http:/)]);
  expect(problems[0]).toMatch(cause);
});

test("an unchanged feed is not sent again, and gives the same wire", async () => {
  const conditional = (response, { headers }) =>
    headers["if-none-match"] === '"1"' ? status(304)(response) : response.writeHead(200, { etag: '"1"' }).end(good);
  const source = await sourceOver({ Wired: conditional });
  const first = await source.read();
  source.clock.now += HOUR;
  expect((await source.read()).current).toBe(first.current);
  expect(source.requests.map(({ headers }) => headers["if-none-match"])).toEqual([undefined, '"1"']);
});

test("a broken answer's validators are not kept", async () => {
  const cut = (response) => response.writeHead(200, { etag: '"cut"' }).end("<rss>");
  const source = await sourceOver({ Wired: good, ZDNet: cut });
  await source.read();
  await source.read();
  expect(source.requests.map(({ headers }) => headers["if-none-match"])).toEqual(Array(4).fill(undefined));
});

test("a feed is left alone until its Retry-After, and the others are not", async () => {
  const routes = { Wired: good, ZDNet: status(429, { "retry-after": "7200" }) };
  const source = await sourceOver(routes);
  await source.read();
  routes.ZDNet = other;
  source.clock.now += HOUR;
  expect((await source.read()).problems).toEqual([expect.stringContaining("pause until 2026-08-20T14:00:00Z")]);
  expect(source.requests.map(({ path }) => path).sort()).toEqual(["/feed0", "/feed0", "/feed1"]);
  source.clock.now += HOUR;
  expect(headlinesOf((await source.read()).current)).toEqual(["Good", "Other"]);
});

test("a failing feed's last items stay until they are 48 hours old", async () => {
  const routes = { Wired: good, ZDNet: other };
  const source = await sourceOver(routes);
  await source.read();
  routes.ZDNet = status(500);
  source.clock.now += 7 * HOUR;
  expect(headlinesOf((await source.read()).current)).toEqual(["Good", "Other"]);
  source.clock.now += 2 * HOUR;
  expect(headlinesOf((await source.read()).current)).toEqual(["Good"]);
});

test("when every feed fails, remembered items make no fresh wire", async () => {
  const routes = { Wired: good, ZDNet: other };
  const source = await sourceOver(routes);
  await source.read();
  Object.assign(routes, { Wired: status(503), ZDNet: status(503) });
  await expect(source.read()).rejects.toThrow("every feed failed: 2 feeds: it answered HTTP 503");
});

test("feeds with nothing recent are an error that says so", async () => {
  const source = await sourceOver({ Wired: rss([item({ pubDate: hoursAgo(99) })]), ZDNet: status(410) });
  await expect(source.read()).rejects.toThrow(/no story since 2026-08-18T12:00:00Z.*1 older.*ZDNet.*HTTP 410/);
});

test("a problem shows no query, which may hold a key", async () => {
  const { urlOf } = await serve({ good });
  const feeds = ["good", "gone?key=secret"].map((path) => ({ publisher: "Wired", url: urlOf(path) }));
  const { problems } = await createFeedSource({ feeds, network: { fetch, now: () => NOW } }).read();
  expect(problems).toEqual([`Wired (${urlOf("gone")}): it answered HTTP 404`]);
});

test("by default every roster feed is asked, and slow ones do not hold the others back", async () => {
  // Nothing is answered until all have asked, which they cannot do while the first ones keep their places.
  const waiting = [];
  const { urlOf } = await serve({
    any: (response) => waiting.push(response) === ROSTER_FEEDS.length && waiting.map((each) => each.end(good)),
  });
  const asked = [];
  const toLoopback = (url, init) => asked.push(url) && fetch(urlOf("any"), init);
  const { problems } = await createFeedSource({
    network: { fetch: toLoopback, now: () => NOW, timeoutMs: 40_000 },
  }).read();
  expect(problems).toEqual([]);
  expect(asked).toEqual(ROSTER_FEEDS.map(({ url }) => url));
});

test("a queue runs no more tasks at once than its width, and outlives failures", async () => {
  const queue = createTaskQueue(2);
  let running = 0;
  const task = async () => {
    const seen = ++running;
    await new Promise((resume) => setTimeout(resume, 1));
    running--;
    throw seen;
  };
  const seen = await Promise.all(Array.from({ length: 9 }, () => queue(task).catch((count) => count)));
  expect(Math.max(...seen)).toBe(2);
});
